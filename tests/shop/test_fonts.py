"""A gearbox's name in the title blocks: its own letters, or a warning, and never empty boxes."""

import pytest
from helpers import EXAMPLES

from planetary_wb.report.language import language
from planetary_wb.shop import package
from planetary_wb.shop.blocks import title_block
from planetary_wb.shop.fonts import as_printed, title_warning
from planetary_wb.shop.page import Page
from planetary_wb.shop.page_files import pdf_bytes

IN_NO_FONT = "\u0378"  # which Unicode has not assigned


def pdf_titled(title):
    page = Page("Sun")
    title_block(page, title, [("", "")] * 6)
    return pdf_bytes([page])


@pytest.mark.parametrize("title", ["Redutor nº 2", "Редуктор", "Μειωτήρας", "reduc\u0327a\u0303o", "AのB"])
def test_a_name_is_set_in_whichever_font_has_its_letters(title):
    """Of matplotlib's own fonts, only STIX has the の."""
    assert (title_warning(title), "?" in as_printed(title)) == ("", False)


@pytest.mark.filterwarnings("error")  # Matplotlib warns of each glyph that it lacks.
@pytest.mark.parametrize("title", ["减速器", "AのB", f"A{IN_NO_FONT}", "مخفض", "🙂"])
def test_no_missing_glyph_is_drawn(title):
    assert pdf_titled(title).startswith(b"%PDF")


@pytest.mark.parametrize(("title", "printed"), [(f"A{IN_NO_FONT}", "A?"), ("مخفض 2", "???? 2")])
def test_letters_that_cannot_be_set_are_warned_of(title, printed):
    assert f"'{printed}'" in title_warning(title)
    assert language("Portuguese")(title_warning(title)).startswith(
        f"Os desenhos dão o nome do redutor como '{printed}'"
    )


def test_the_package_command_warns(planetary, tmp_path, monkeypatch):
    monkeypatch.setattr(package, "_tasks", lambda *_: iter([(1, dict)]))  # The files themselves take long.
    (tmp_path / "مخفض.csv").write_bytes((EXAMPLES / "baja.csv").read_bytes())
    code, _, error = planetary("package", tmp_path / "مخفض.csv", "-o", tmp_path / "shop")
    assert (code, "warning: The drawings give the gearbox's name as '????'" in error) == (0, True)
