"""The words that people use in a table of pipe friction, matched against lower-case text."""

import re


def _any(words: str) -> re.Pattern[str]:
    """Any of these patterns, as a whole word. In them, `_` is a space that may be left out."""
    return re.compile(rf"(?<!\w)(?:{'|'.join(words.split()).replace('_', ' ?')})(?![^\W\d])")


#: The words that name each role
NAMES = {
    "flow": _any(r"flow flowrate discharge q[vm]? vandføring volumenstrøm durchfluss débit caudal"),
    "velocity": _any(r"velocity speed hastighed geschwindigkeit vitesse velocidad"),
    "volume": _any(r"volumen? vol rumfang"),
    "mass": _any(r"masse? masa weight vægt gewicht"),
    "time": _any(r"times? timing duration stopwatch tid zeit temps tiempo"),
    "head": _any(
        r"head headloss loss(es)? manomet(er|re|ro) piezometer [dδ∆]_h[fl]? h_[fl]? hloss \w*tab "
        r"\w*højde \w*höhe perte pérdidas? hg mercury"
    ),
    "pressure": _any(r"pressure [dδ∆]_p p transducer gauge gage tryk\w* druck\w* pression presión"),
    "diameter": _any(r"\w*diam\w* diám\w* dia bore \w*durchmesser radius [ø⌀φ]"),
    "length": _any(r"length distance spacing \w*længde \w*länge longueur longitud"),
    "temperature": _any(r"\w*temp[eé]ratur\w* temp"),
    "density": _any(r"density rho ρ densitet massefylde dichte"),
    "viscosity": _any(r"viscosity visc nu mu ν μ viskositet viskosität"),
}
_OF = r"(?:(?:pipe|tube|test|water|inner|inside|internal) )*"
#: Symbols, which name a role only if they stand alone and have its unit
SYMBOLS = {
    "diameter": re.compile(rf"{_OF}(?:d ?(?:i|in|int|inner|pipe)?|i\.? ?d\.?|size)|pipe|tube"),
    "length": re.compile(rf"{_OF}(?:l|l pipe|[δ∆] ?[lx])"),
}
DIFFERENCE = re.compile(
    r"loss|drop|diff|delta|δ|∆|tab\b|fald|\wverlust|perte|pérdida|\b(dp|dh|h ?[fl])\d?\b"
)
GAUGE = _any(r"manomet\w+ piezomet\w+ transducer gauge gage sensor u-?_tube hg mercury")
SENSOR = _any(r"transducer transmitter gauge gage sensor digital bourdon")
MANOMETER = _any(r"manomet\w+ piezomet\w+ u-?_tube mercury kviksølv\w* head [dδ∆]?_h[fl]? column")
MERCURY = re.compile(r"(?<![a-z])([cm]m|in)?hg(?![a-z])|mercur|kviksølv|quecksilber")
OTHER_LIQUID = _any(r"ccl4 tetrachloride kerosene paraffin meriam oil_manometer")
WATER = _any(r"water (mm|cm|m|in)?_h2o vand\w* wasser\w*")
INCLINED = _any(r"inclined sloping")
UPSTREAM = _any(r"up_stream up u/s inlet entry entrance opstrøms indløb")
DOWNSTREAM = _any(r"down_stream down d/s outlet exit nedstrøms udløb")
FIRST = re.compile(r"(?:\b|(?<=\b[hp]))(?:1|a|in|left|high|upper|top)\b")
SECOND = re.compile(r"(?:\b|(?<=\b[hp]))(?:2|b|out|right|low|lower|bottom)\b")
FURTHER = re.compile(r"(?:\b|(?<=\b[hp]))\d+\b")
TAPPING = _any(r"tap tapping height level reading tube limb leg")
BEFORE = _any(r"initial start before empty tare")
AFTER = _any(r"final end finish stop after full gross")
CONTAINER = _any(r"bucket beaker container")
CUMULATIVE = _any(r"a?c?cumul\w+ cum [ak]+umul\w+ running_total")
AVERAGE = _any(r"mean average avg ave av gennemsnit middel\w* mittel\w* moyenne promedio")
PER_LENGTH = re.compile(r"\bper\b|gradient|slope|/ ?(l|length|m)\b")
UNCERTAINTY = re.compile(
    r"±|\+/?-|σ|^[us] ?\(|\b(err|errors?|unc|uncert\w*|std|stdev|sd|dev|deviation|sigma|tolerance"
    r"|resolution|usikkerhed|fejl|fehler)\b"
)
DERIVED = _any(
    r"theor\w* teor\w* theo th predict\w* pred expected ideal model fit fitted simulat\w* cfd "
    r"blasius colebrook moody haaland swamee poiseuille hazen darcy beregnet berechnet"
)
CALCULATED = _any(r"calc\w* cal computed estimated nominal set_point target")
#: What has a head or a pressure that is not the pipe's loss
ELSEWHERE = _any(
    r"orifice venturi\w* nozzle pitot weir notch rota_meter flow_meter meter\b(?<!per\smeter) "
    r"\w*blende bend elbow mitre valve fittings? minor expansion enlargement contraction pump "
    r"supply tank reservoir velocity dynamic kinetic atm atmospheric baromet\w+ ambient vapou?r"
)
LEVEL = _any(r"static abs absolute total line system")
NOT_THE_MEAN = _any(r"shear friction sound max\w* cent(re|er)\w* pitot critical throat jet u\*")
NOT_THE_PIPE = _any(
    r"outer outside external o\.?_d ydre udvendig außen\w* orifice venturi throat nozzle tank "
    r"bucket cylinder room air ambient lab wall entrance entry total overall nominal manometer "
    r"mercury hg equivalent"
)
#: What is worked out from the readings, or only tells one run from another
HARMLESS = _any(
    r"re reynolds\w* f f[dfte] f_(exp|theo|calc|meas)\w* λ lambda friction\w* friktion\w* fanning "
    r"darcy log\w* ln lg sqrt roughness ruhed ε epsilon shear τ regime date dato clock "
    r"time_stamp group student notes? comments? remarks? valve opening setting turns rpm volts? "
    r"voltage power gravity residual"
)
VALVE = _any(r"valve cock ventil")
CHANGES = _any(r"correct\w* calibrat\w* offset zero multiplier gain scale angle elevation")
#: A whole heading that may be a size or a reading, though it has no unit
SUGGESTIVE = re.compile(
    rf"{_OF}(?:[δ∆]?[dlthpqvuzθ]|d ?i|size|height|level|weite|s\.?g\.?|specific gravity)(?: ?\d)?"
)
COUNTER = _any(
    r"run trial test no nr n num number # sl sr s/n sno serial index id obs\w* point sample "
    r"exp\w* measurement reading case step row unnamed forsøg måling versuch messung essai ensayo"
)
POWER = re.compile(r"\b[vuq] ?(\^|\*\*) ?[-\d(]|\b[vu]2\b|\b1 ?/ ?[vuq]\b|√")
PIPE = _any(r"pipes? tubes? tubing hose \w*rør \w*rohr tuyau tubería tubo")
PIPE_LABEL = re.compile(
    rf"(?:test |type of )?(?:{PIPE.pattern}|material|specimen|section|type|surface)"
    r"(?: (?:no\.?|nr\.?|number|#|id|name|type|material|label|size))?"
)
MISSING = _any(r"n/?a nan none null nil missing error err inf no_\w+ not_\w+")

_MIDDLE = rf"{AVERAGE.pattern}|(?:means|averages|median|std|stdev|st\.? ?dev|standard (?:dev|err))"
_EXTREME = r"totals?|sum|min|max|minimum|maximum|range|count|s\.?d|sem|σ|variance|spredning|i alt"
_FILLER = r"(?:[ .:=]+(?:values?|dev|deviation|of|all|the|runs|readings))*[ .:=]*"
#: A whole cell that marks a summary row; and the start of a row's own label that does
SUMMARY = re.compile(rf"(?:{_MIDDLE}|{_EXTREME}){_FILLER}")
SUMMARY_START = re.compile(rf"{_MIDDLE}|{UNCERTAINTY.pattern}|slope|intercept")
