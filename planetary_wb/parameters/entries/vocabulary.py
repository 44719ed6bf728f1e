"""What papers, catalogues and colleagues call the parameters, in English, Portuguese and German.

A key is a parameter, or one without its gear, as `teeth`. A word that stands under two keys can mean either.
"""

from __future__ import annotations

WORKED_OUT = "worked out"  # the key of figures that are no inputs here, and are not compared either

#: Results that a sheet may state, each with its unit, or None if it is in words. The checks compare them.
FIGURES: dict[str, str | None] = {
    **dict.fromkeys(("ratio", "overall_ratio", "stage_count", "contact_ratio", "overlap_ratio"), ""),
    **dict.fromkeys(("pitch_diameter", "base_diameter", "working_pitch_diameter", "tooth_depth", "base_pitch"), "mm"),
    **dict.fromkeys(("transverse_module", "transverse_pitch", "stated_circular_pitch"), "mm"),
    **dict.fromkeys(("transverse_diametral_pitch", "stated_diametral_pitch"), "1/in"),
    **dict.fromkeys(("transverse_pressure_angle", "working_pressure_angle"), "deg"),
    **dict.fromkeys(("output_power", "stated_input_power"), "kW"),
    "output_speed": "rpm",
    "stated_output_torque": "N*m",
    "hand": None,
    "tooth_form": None,
}

#: The order of words does not matter, nor do case, accents and FILLERS.
PHRASES = {
    "module": "normal module, metric module, mod, modul, modulo, modulo normal",
    "diametral_pitch": "normal diametral pitch, passo diametral",
    "circular_pitch": "normal circular pitch, normal pitch, passo, passo circular, passo normal",
    "teeth": "number teeth, no teeth, num teeth, tooth number, tooth count, teeth count, "
    "dentes, numero dentes, no dentes, n dentes",
    "count": "number, no, num, n, quantity, qty, numero, quantidade",
    "pressure_angle": "normal pressure angle, angulo pressao, angulo pressao normal",
    "helix_angle": "helical angle, helix, reference helix angle, angulo helice",
    "herringbone": "double helical, espinha peixe",
    "face_width": "width, facewidth, tooth width, teeth width, thickness, largura, largura face, largura dente, "
    "largura denteado, espessura",
    "centre_distance": "working centre distance, operating centre distance, distancia entre centros, "
    "distancia entre eixos, entre centros",
    "shift": "profile shift, profile shift coefficient, profile shift factor, shift coefficient, "
    "addendum modification, addendum modification coefficient, correcao, fator correcao, deslocamento perfil, "
    "coeficiente deslocamento, fator deslocamento",
    "tip_diameter": "od, addendum diameter, tip circle diameter, outside diameter, outer diameter, diametro cabeca, "
    "diametro topo, diametro externo, inner diameter, inside diameter, diametro interno",
    "outer_diameter": "od, outside diameter, diametro externo",
    "root_diameter": "dedendum diameter, root circle diameter, diametro pe, diametro raiz",
    "bore": "bore diameter, inner diameter, inside diameter, diametro interno, furo, diametro furo",
    "backlash": "folga, jogo",
    "addendum": "addendum coefficient, addendum factor, adendo",
    "dedendum": "dedendum coefficient, dedendum factor, dedendo",
    "root_radius": "root radius coefficient, root fillet radius, fillet radius",
    "material": "materials",
    "hardness": "brinell hardness, core hardness, dureza",
    "bending_strength": "allowable bending stress",
    "contact_strength": "allowable contact stress",
    "elastic_modulus": "young s modulus, youngs modulus, modulus elasticity, modulo elasticidade",
    "density": "densidade",
    "accuracy_grade": "accuracy, quality, quality grade, accuracy class, qualidade",
    "input_speed": "speed, rpm, input rpm, motor speed, rotational speed, rotacao, rotacao motor, rotacao entrada, "
    "velocidade entrada",
    "input_torque": "torque, motor torque, nominal torque, torque entrada",
    "input_power": "power, motor power, nominal power, potencia, potencia entrada",
    "output_torque": "torque saida",
    "peak_torque": "stall torque, torque pico",
    "share": "time share",
    "life": "service life, required life, design life, lifetime, vida, vida util",
    "reliability": "confiabilidade",
    "temperature": "operating temperature, temperatura",
    "rating_standard": "calculation method, calculation standard, norma",
    "oil_viscosity": "viscosity, oil grade, viscosity grade, iso vg, viscosidade, viscosidade oleo",
    "ambient_temperature": "temperatura ambiente",
    "overload_factor": "application factor, service factor, fator servico, overload, fator aplicacao, "
    "fator sobrecarga, shock factor, shock load factor, impact factor, fator choque, fator impacto",
    "dynamic_factor": "fator dinamico",
    "size_factor": "fator tamanho",
    "load_distribution_factor": "face load factor, fator distribuicao carga",
    "mesh_load_factor": "load sharing factor",
    "friction_coefficient": "coeficiente atrito",
    "input": "input member, entrada",
    "output": "output member, saida",
    "held": "fixed, fixed member, held member, fixo",
    "ratio": "reduction, reduction ratio, transmission ratio, speed ratio, stage ratio, relacao, relacao transmissao, "
    "reducao",
    "overall_ratio": "total ratio, total reduction, overall reduction, total reduction ratio, overall reduction ratio, "
    "gearbox ratio, relacao total, reducao total",
    "stage_count": "stages, number stages, no stages, estagios, numero estagios",
    "pitch_diameter": "diameter, pitch circle diameter, reference diameter, pitch dia, pcd, diametro primitivo",
    "base_diameter": "base circle diameter, diametro base",
    "working_pitch_diameter": "operating pitch diameter",
    "tooth_depth": "whole depth, tooth height, altura dente",
    "transverse_module": "modulo transversal, modulo frontal, modulo aparente",
    "transverse_pitch": "transverse circular pitch, passo frontal",
    "transverse_pressure_angle": "angulo pressao transversal, angulo pressao frontal",
    "working_pressure_angle": "operating pressure angle",
    "contact_ratio": "transverse contact ratio, grau recobrimento",
    "output_speed": "output rpm, rotacao saida",
    "hand": "helix hand, helix direction, sentido helice",
    "tooth_form": "tooth profile, profile, tooth type, type, gearbox type, tooth system, perfil dente, tipo",
    WORKED_OUT: "tooth thickness, efficiency, mass, weight, inertia, moment inertia, poisson ratio, poisson s ratio, "
    "poissons ratio, rendimento, massa, peso",
}

#: An umlaut may also be written as ae, oe or ue.
GERMAN = {
    "module": "normalmodul",
    "circular_pitch": "teilung, normalteilung",
    "teeth": "zähnezahl, zähne, anzahl zähne, zahnzahl, zähneanzahl",
    "count": "anzahl, zahl",
    "pressure_angle": "eingriffswinkel, normaleingriffswinkel",
    "helix_angle": "schrägungswinkel",
    "herringbone": "pfeilverzahnung, doppelschrägverzahnung",
    "face_width": "zahnbreite, breite, radbreite, verzahnungsbreite, dicke",
    "centre_distance": "achsabstand",
    "shift": "profilverschiebung, profilverschiebungsfaktor",
    "tip_diameter": "kopfkreisdurchmesser, kopfkreis, außendurchmesser, innendurchmesser",
    "outer_diameter": "außendurchmesser",
    "root_diameter": "fußkreisdurchmesser, fußkreis",
    "bore": "bohrung, bohrungsdurchmesser, innendurchmesser",
    "backlash": "flankenspiel, zahnspiel, normalflankenspiel",
    "addendum": "kopfhöhenfaktor",
    "dedendum": "fußhöhenfaktor",
    "material": "werkstoff",
    "hardness": "härte",
    "elastic_modulus": "elastizitätsmodul, e modul",
    "density": "dichte",
    "accuracy_grade": "qualität, verzahnungsqualität",
    "input_speed": "drehzahl, antriebsdrehzahl, eingangsdrehzahl, motordrehzahl, nenndrehzahl, drehzahl antrieb",
    "input_torque": "drehmoment, antriebsmoment, antriebsdrehmoment, eingangsmoment, eingangsdrehmoment, "
    "motormoment, nennmoment, nenndrehmoment, drehmoment antrieb",
    "input_power": "leistung, antriebsleistung, eingangsleistung, motorleistung, nennleistung",
    "output_torque": "abtriebsmoment, abtriebsdrehmoment, ausgangsmoment, ausgangsdrehmoment, drehmoment abtrieb",
    "peak_torque": "spitzenmoment, spitzendrehmoment",
    "share": "zeitanteil",
    "life": "lebensdauer",
    "reliability": "zuverlässigkeit",
    "temperature": "temperatur, betriebstemperatur",
    "oil_viscosity": "viskosität, ölviskosität",
    "ambient_temperature": "umgebungstemperatur",
    "overload_factor": "anwendungsfaktor, betriebsfaktor, stoßfaktor",
    "dynamic_factor": "dynamikfaktor",
    "friction_coefficient": "reibungszahl, reibwert",
    "input": "antrieb",
    "output": "abtrieb",
    "held": "fest, feststehend, festgehalten",
    "ratio": "übersetzung, übersetzungsverhältnis, untersetzung",
    "overall_ratio": "gesamtübersetzung",
    "stage_count": "stufen, stufenzahl, anzahl stufen",
    "pitch_diameter": "teilkreisdurchmesser, teilkreis",
    "base_diameter": "grundkreisdurchmesser",
    "working_pitch_diameter": "wälzkreisdurchmesser",
    "tooth_depth": "zahnhöhe",
    "transverse_module": "stirnmodul",
    "transverse_pressure_angle": "stirneingriffswinkel",
    "working_pressure_angle": "betriebseingriffswinkel",
    "contact_ratio": "profilüberdeckung",
    "overlap_ratio": "sprungüberdeckung",
    "output_speed": "abtriebsdrehzahl, ausgangsdrehzahl, drehzahl abtrieb",
    "hand": "flankenrichtung, schrägungsrichtung",
    "tooth_form": "zahnform, verzahnung, verzahnungsart",
    WORKED_OUT: "wirkungsgrad, masse, gewicht, zahndicke",
}

#: What each word of a tooth form says. "any" is true of every design here.
FORM_WORDS = {
    **dict.fromkeys(("involute", "evolvente", "envolvente", "standard", "gear", "gears", "teeth", "tooth"), "any"),
    **dict.fromkeys(("planetary", "epicyclic", "gearbox", "full", "depth", "deg", "external", "internal"), "any"),
    **dict.fromkeys(("straight", "reto", "retos", "gerade", "geradverzahnt", "geradverzahnung"), "spur"),
    **dict.fromkeys(("helicoidal", "schrag", "schragverzahnt", "schragverzahnung"), "helical"),
}

#: Case matters in a symbol of one letter. Greek letters stand by their names.
SYMBOLS = {
    "module": "m mn M",
    "diametral_pitch": "P Pd Pnd DP",
    "circular_pitch": "p pn CP",
    "teeth": "z Z N",
    "planet_count": "N n p q Np Npl",
    "planet_teeth": "Np",
    "sun_teeth": "Ns",
    "ring_teeth": "Nr",
    "pressure_angle": "alpha alphan phi phin PA a",
    "helix_angle": "beta psi",
    "face_width": "b B F",
    "shift": "x X xn",
    "tip_diameter": "da",
    "root_diameter": "df",
    "centre_distance": "a aw C",
    "addendum": "haP",
    "dedendum": "hfP",
    "root_radius": "rhofP",
    "input_speed": "n N nin n1",
    "input_torque": "T M Tin T1",
    "output_torque": "Tout",
    "input_power": "P",
    "temperature": "T",
    "life": "Lh",
    "overload_factor": "KA Ko",
    "dynamic_factor": "Kv",
    "size_factor": "Ks",
    "load_distribution_factor": "KH KHbeta",
    "mesh_load_factor": "Kgamma",
    "ratio": "i u",
    "pitch_diameter": "d",
    "base_diameter": "db",
    "working_pitch_diameter": "dw",
    "transverse_module": "mt",
    "transverse_pressure_angle": "alphat",
    "working_pressure_angle": "alphaw alphawt",
}

#: Symbols that take a gear's letter or number, as in Zs, x2 and dar.
PER_GEAR = {"z": "teeth", "x": "shift", "b": "face_width", "da": "tip_diameter", "df": "root_diameter"}
PER_GEAR |= {"d": "pitch_diameter", "db": "base_diameter"}
#: A gear's letter in a symbol. Authors differ on b and c as they do on 2 and 3. H is for Hohlrad.
GEAR_LETTERS = {"s": "sun", "p": "planet", "r": "ring"}
TEETH_LETTERS = {"a": "1", "b": "2", "c": "3", "g": "planet", "h": "ring"}
#: Letters that may follow a gear as its label, as in Ring b.
LABELS = "abcdefghiklpqrs"

GREEK = {"α": "alpha", "β": "beta", "γ": "gamma", "φ": "phi", "ρ": "rho", "ψ": "psi"}

GEAR_WORDS = {
    **dict.fromkeys(("sun", "sol", "solar", "sonne", "sonnen", "sonnenrad", "sonnenrades", "sonnenrads"), "sun"),
    **dict.fromkeys(("planet", "planets", "planeta", "planetas", "planetaria", "planetarias"), "planet"),
    **dict.fromkeys(("satelite", "satelites", "planeten", "planetenrad", "planetenrader", "planetenraeder"), "planet"),
    **dict.fromkeys(("ring", "annulus", "internal", "anel", "anelar", "anular", "coroa"), "ring"),
    **dict.fromkeys(("hohlrad", "hohlrades", "hohlrads", "innenrad"), "ring"),
}
PLURALS = ("planets", "planetas", "planetarias", "satelites", "planeten", "planetenrader", "planetenraeder")
SECOND = ("second", "2nd", "segundo", "segunda")  # before a gear
PART_WORDS = {"carrier", "housing", "shaft", "shafts", "pin", "pins", "input", "output", "entrada", "saida"}
PART_WORDS |= {"antrieb", "abtrieb"}
RIM_WORDS = {"rim", "wall", "backing", "aro", "parede", "kranz", "kranzdicke", "zahnkranzdicke", "wanddicke"}
RIM_WORDS |= {"wandstarke", "wandstaerke"}
#: Words that tell the two gears of a stepped planet apart, but not which of them meshes with the sun.
SIZE_WORDS = {"large", "larger", "big", "small", "smaller", "grande", "maior", "pequeno", "pequena", "menor"}
SIZE_WORDS |= {"gross", "grosser", "grosses", "klein", "kleiner", "kleines"}
GROUP_WORDS = {
    "stage": "stage",
    "estagio": "stage",
    "stufe": "stage",
    "case": "case",
    "caso": "case",
    "lastfall": "case",
}
ORDINALS = {
    word: number
    for number, words in enumerate(
        ("first 1st 1o primeiro erste i", "second 2nd 2o segundo zweite ii", "third 3rd 3o terceiro dritte iii"), 1
    )
    for word in words.split()
}
FILLERS = {"of", "the", "on", "gear", "gears", "de", "da", "do", "das", "dos", "engrenagem", "engrenagens"}
FILLERS |= {"der", "des", "am", "zahnrad"}

#: The titles of a table's columns.
TITLES = {
    "name": "name parameter parameters item variable property design gearbox gear stage case load_case "
    "nome parametro parametros grandeza projeto engrenagem estagio caso bezeichnung benennung grosse kenngrosse stufe",
    "value": "value values valor valores wert werte",
    "unit": "unit units unidade unidades einheit",
    "note": "note notes comment comments description remark remarks source nota notas observacao descricao "
    "author date rev revision version autor revisao bemerkung anmerkung kommentar beschreibung datum "
    "project designer drawn_by checked_by customer supplier manufacturer part_number drawing_number",
    "symbol": "symbol simbolo formelzeichen zeichen",
}
