"""The edit panel's content: preview, results, and every parameter of the table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from ...analysis import Analysis
from ...checks.check import Status
from ...parameters.errors import DesignError
from ...parameters.kinds import KINDS_BY_NAME
from ...parameters.names import CASE_SPECS, PARAMETERS, STAGE_SPECS, highest, lacking, own_values, prefixed, split_name
from ...parameters.spec import Spec, Value
from ...parameters.stages import layout_given
from ...parameters.table import MAX_CASES, MAX_STAGES, SECTIONS
from ..qt import QtWidgets, translate
from .basics import Fold, column
from .checklist import Checklist
from .form import Content, Form, Group
from .headline import Headline
from .preview import Preview

COMMON = (
    *("kind", "module", "second_module", "sun_teeth", "planet_teeth", "ring_teeth"),
    *("second_sun_teeth", "second_planet_teeth", "second_ring_teeth", "planet_count"),
    *("helix_angle", "face_width", "second_face_width"),
    *("input_speed", "input_torque", "input_power", "output_torque", "material"),
)


def _by_section(specs: Mapping[str, Spec], stage: int) -> dict[str, Spec | Group]:
    """The common parameters, and the others under their sections."""
    group: dict[str, Spec | Group] = {prefixed("stage", stage, name): specs[name] for name in COMMON if name in specs}
    for section in SECTIONS:
        names = (name for name, spec in specs.items() if spec.section == section and name not in COMMON)
        group[translate("Planetary", section)] = {prefixed("stage", stage, name): specs[name] for name in names}
    return group


def _case_title(number: int) -> str:
    return translate("Planetary", "Load case {}").format(number)


def _groups(names: Sequence[str]) -> Group:
    """For the stages that the sheet has, and all load cases."""
    groups = _by_section(PARAMETERS, 1)
    of_a_stage = {name: spec for name, spec in PARAMETERS.items() if name in STAGE_SPECS}
    for number in range(2, highest(names, "stage") + 1):
        groups[translate("Planetary", "Stage {}").format(number)] = _by_section(of_a_stage, number)
    for number in range(2, MAX_CASES + 1):
        groups[_case_title(number)] = {prefixed("case", number, n): s for n, s in CASE_SPECS.items()}
    return groups


class Editor(QtWidgets.QWidget):
    """`names` are the parameters that have a cell in the sheet. If there is little height, the fields come first."""

    def __init__(self, content_of: Callable[[str], Content], names: Sequence[str], is_low: bool = False) -> None:
        super().__init__()
        self.preview, self.headline, self.checks = Preview(), Headline(is_short=True), Checklist()
        self.form = Form(_groups(names), content_of)
        self._stage = self._cases = 1
        self._offer_cases(names)
        self.form.edited.connect(self._note_stage)
        self.unrated = Checklist()
        self.form.insert_below_first(Fold(translate("Planetary", "Not checked"), lambda: self.unrated))
        self.form.insert_below_first(self.checks)
        if is_low:
            self.form.insert_below_first(self.preview)
        column(self, self.headline, *(() if is_low else (self.preview,)), self.form)

    def _offer_cases(self, names: Iterable[str]) -> None:
        """One more than the sheet has. None is taken away while the panel is open."""
        self._cases = max(self._cases, highest(names, "case") + 1)
        for number in range(2, MAX_CASES + 1):
            self.form.folds[_case_title(number)].setVisible(number <= self._cases)

    def show_fields_for(self, values: Mapping[str, Value]) -> None:
        """Those of each stage's kind. A split ring keeps the field that would make its planets stepped."""
        stages = {number: own_values(values, "stage", number) for number in range(1, MAX_STAGES + 1)}

        def applies(name: str) -> bool:
            group, number, base = split_name(name)
            if group == "case" or base not in STAGE_SPECS:
                return True
            if base == "second_planet_teeth":
                return not lacking(KINDS_BY_NAME[stages[number].get("kind", "simple")], base)
            return not lacking(layout_given(stages[number]), base)

        self.form.show_only(applies)
        self._offer_cases(values)

    def _note_stage(self, name: str, text: str) -> None:
        if split_name(name)[2] in STAGE_SPECS:
            self._stage = split_name(name)[1]

    def show_analysis(self, analysis: Analysis) -> None:
        self.preview.show_stage(analysis, self._stage)
        self.headline.show_analysis(analysis)
        for checklist, statuses in ((self.checks, (Status.WARN, Status.FAIL)), (self.unrated, (Status.SKIPPED,))):
            checklist.show_checks([c for c in analysis.checks if c.status in statuses], len(analysis.stages) > 1)
        self.form.mark(())

    def show_faults(self, error: DesignError) -> None:
        self.preview.setEnabled(False)
        self.form.show_in_use({})
        self.headline.show_faults(error)
        self.checks.show_checks((), False)
        self.unrated.show_checks((), False)
        self.form.mark([(fault.name, fault.problem) for fault in error.faults])
