"""Every error (E) and warning (W), by topic. The index in docs/reference/errors.md is generated from here."""

TOPICS: dict[str, dict[str, str]] = {
    "Rule files": {
        "E001": "A file cannot be read, or is not text.",
        "E002": "Invalid YAML, a tag (`!`), a merge key (`<<`) or an invisible character.",
        "E003": "Text starts with a quote, which YAML reads as the start of a quotation.",
        "E004": "Text holds a colon, which YAML reads as the end of a key.",
        "E005": "A comma stands inside `{ }`, where YAML reads it as the end of a value.",
        "E006": "A key or a table's cell is given twice.",
        "E007": "A key is unknown.",
        "E008": "A list, a mapping or a single value stands where another is needed.",
        "E009": "A mistyped number, date, unit or choice.",
        "E010": "A key is missing.",
        "E011": "A rule has no body, several, or a key that does not go with its body.",
        "E012": "An input's limits or default contradict each other.",
        "E013": "Two entries have the same dates, or a change ends before it starts.",
        "E014": "A dimension is empty, repeats a label, or is a second time or paths dimension.",
        "E015": "A name is not allowed.",
        "E016": "A name is defined twice.",
        "E017": "The file is in a later format.",
        "E018": "A used pack is not found, or uses itself.",
        "E019": "A scenario or an Act is not found, or a scenario is based on itself.",
        "E024": "Under `--strict`, a rule lacks a title, a basis or a source.",
        "E025": "A [bill](language.md#bills) is one of the pack's own files.",
        "W001": "` #` starts a comment and cuts a source or a title short.",
        "W010": (
            "A file or folder is not read because of its name: `rates.yaml.txt`, a scenario in `Scenarios`, "
            "`scenarios/base.yaml`. Or a scenario is empty."
        ),
        "W011": "A scenario wholly replaces a rule that a bill changes.",
    },
    "Formulas": {
        "E020": "The formula cannot be parsed.",
        "E021": "A date or a tax year is not in quotes.",
        "E022": "A function is unknown.",
        "E023": "A function is given the wrong arguments.",
        "E026": "A what-if's `scenario` is neither a name in quotes nor a dimension of scenarios.",
        "E030": "A rule is unknown.",
        "E031": "A dimension is unknown.",
        "E032": "A label is unknown.",
        "E040": "Kinds do not match, such as a date and a number.",
        "E041": "Units do not match, or a currency sign does not suit the unit.",
        "E042": "A rule that [takes values](language.md#rules-that-take-values) is given the wrong ones, or none.",
        "E043": "A what-if replaces a rule whose unit depends on the values that it takes.",
        "E044": "A rule that takes values calls itself.",
        "E045": "`formulas` leaves out a label, and has no `otherwise`.",
        "E050": "A what-if would expand for ever.",
        "E051": "A solve's equation ignores what it varies, or reads across the solve's own cells.",
        "E052": "A [limit](limits.md) is passed.",
        "E053": "Rules read each other in a circle that cannot run as a loop.",
        "W002": "`50,270` is read as two arguments, or two items of a list.",
        "W003": "A what-if reruns its caller's own recurrence, from the first period.",
        "W005": "A what-if replaces a name that the called rule never reads.",
        "W006": "No rule shown reads what `--set` sets.",
        "W008": "`round(x, 2)` rounds to a multiple of 2, and not to two decimal places.",
    },
    "Faults in a result": {
        "E046": "An opening value is read when time starts in another period.",
        "E047": "`as_of()` is read in a run that has no `law_as_of`.",
        "E060": "`refuse`, in the author's words.",
        "E061": "`previous` or `next` at the edge, with nothing to stand in.",
        "E062": "`interpolate` beyond the known values.",
        "E063": "`average_over_days` over no days, or over days outside the time dimension.",
        "E064": "An input, or `law_date`, has no value.",
        "E065": "Two exceptions apply at once.",
        "E066": "No case applies.",
        "E067": "A solve has no root between its bounds.",
        "E068": "The law is not yet in force, has ceased or has expired.",
        "E069": "A value changes inside a period.",
        "E070": "Impossible arithmetic, such as a division by zero.",
        "E071": "A table has a gap.",
        "E072": "A value is outside an input's limits.",
        "E073": "A selection is off its dimension.",
    },
    "Runs and tests": {
        "E080": "An example expects a different value.",
        "E081": "A cluster cannot be reached, or a worker keeps dying.",
        "W004": "`law_as_of` left out an entry whose enactment date is not known.",
        "W007": "A change to a rule that projects from its own last value is made again in every projected year.",
        "W021": "The results rest on a projection of the law beyond its last enacted value.",
        "W022": "No result shown rests on a change that a scenario, a bill or the pack makes.",
        "W023": "A change starts after the last period, or ends before the first.",
        "W024": "A change is wholly hidden by a later one.",
        "W020": "The pack [warns](language.md#warnings) that its method gives this result only roughly.",
    },
    "Records and tables": {
        "E101": "The file is missing or cannot be opened.",
        "E102": "The file is damaged, has a password, or is not a table (a PDF, a web page).",
        "E103": "The file has no rows of data.",
        "E104": "A quote is not closed, or a cell has more than 131,072 characters.",
        "E105": "Two columns have the heading wanted.",
        "E106": "The sheet named is missing, or several sheets fit.",
        "E107": "A table's path leaves its pack.",
        "E108": "A table lacks a column.",
        "E109": "A table repeats a row.",
        "E110": "A table has an unknown option.",
        "E111": (
            "A cell cannot be read, its row has more cells than there are headings, or ditto marks join it to the next."
        ),
        "E120": "The output cannot be written.",
        "E121": "The output is too large for a worksheet.",
        "W101": "A column goes unused while a similar input has none, or no column supplies anything.",
        "W102": "A row is left out as a total, a note or a blank line, or is kept although it looks like a total.",
        "W103": "A cell was read in the likelier of two ways.",
        "W104": "A row has fewer cells than there are headings.",
    },
    "Reconciling and calibrating": {
        "E201": "An entry names a rule that does not exist.",
        "E202": "The two rules differ in kind or unit, or a tolerance or a target is not on a number.",
        "E203": "`at` or `except` names a dimension or a label that is not there, or leaves a dimension open.",
        "E204": (
            "There is nothing to compare: no published figure, a `none` to be fitted, or a relative difference from 0."
        ),
        "E205": "A figure that a calibration targets is claimed as exact or predicted.",
        "E206": "A rule cannot be fitted, or is fitted twice.",
        "E207": "There are fewer figures than numbers to fit, or no target moves with them.",
        "E208": "The search did not settle, or its values cause a fault once rounded.",
        "E209": (
            "A file cannot be rewritten: it is read-only, was edited meanwhile, or shares a number through a YAML"
            " anchor."
        ),
        "W201": "Other values would fit as well as those stored.",
    },
    "Report templates": {
        "E301": "The template is not valid Jinja, or includes a file that is not in its folder.",
        "E302": "An unknown rule, word, attribute, dimension, scenario or reconciliation.",
        "E303": "A calculation on a figure.",
        "E304": (
            "The wrong cells: an unknown label, a series where one cell is needed, or a comparison of unlike "
            "units or of a number with text."
        ),
        "E305": (
            "A format that cannot be read or does not suit the unit, or one table with two scales and no word of which."
        ),
        "E306": "A tag or attribute that is not allowed, misplaced or unclosed.",
        "E307": "A `ref` to no `id`, or an `id` used twice.",
        "E308": "A table or chart whose parts do not fit together, or that has over 20,000 cells or 5,000 points.",
        "E309": "Any other failure in the template, such as a missing argument.",
    },
    "Reports and receipts": {
        "E310": "Typst could not lay the PDF out, or a workbook needs more rows than a sheet has.",
        "E311": "The folder or a file in it cannot be written.",
        "E320": "The receipt is missing, is not JSON, does not fit the schema, or has a later format.",
    },
    "Invariants": {
        "E401": "A variable is wrongly declared, or can take no value.",
        "E402": "`holds` is not true or false.",
        "E403": "A case breaks an invariant, or shows an overlap or a gap.",
        "E404": "Nothing in the invariant depends on a variable, which is most often a misspelling.",
        "E405": "The invariant is vacuous.",
        "E406": "A case fails among others but not by itself, because it turns on floating-point noise.",
        "E407": "An invariant marked `prove: true` is undecided.",
        "W401": "An invariant marked `prove: true` is undecided, only because Z3 is not installed.",
        "W402": "A variable is replaced wherever it would be read, so the invariant says nothing about it.",
    },
    "The auditor's tools": {
        "E501": (
            "A file of the pack cannot be read at that revision: it is a submodule, or a link that leads nowhere "
            "or outside."
        ),
        "E502": "No assumption moves the cell, so there is no chart to draw.",
    },
    "Publishers' files": {
        "E601": "An unknown layout, option or setting.",
        "E602": "The dimensions and options do not account for each field once.",
        "E603": "The file is missing. The hint says where its publisher offers it.",
        "E604": "The file is damaged, repeats a figure or is not in that layout.",
        "E605": "The file's heading lacks the words in `heading`.",
        "E606": "The file has no figures for a fixed value, or for a label of `sex`, `measure`, `flow` or `group`.",
        "E607": "Several files match `also_named` and `heading`.",
    },
    "The workbench": {
        "E701": "No draft is open, or it is empty.",
        "E702": "The file lies outside the pack, or the pack is installed.",
        "E703": "A file was edited elsewhere, so the save or the undo was refused.",
        "E704": "The rule is not a table, or is too large to edit.",
        "E705": "A file cannot be added to safely, as when a YAML anchor shares the text concerned.",
        "E706": "The pack would fail `check`. Its errors follow.",
    },
}

CODES = {code: meaning for codes in TOPICS.values() for code, meaning in codes.items()}
