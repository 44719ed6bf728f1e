"""The stages, and the tubes and webs that join their members."""
