from ruletrace.graph.packs.catalogue import catalogue_of
from ruletrace.graph.packs.packs import load_pack


def test_a_file_takes_its_own_title_or_its_folders_and_mistakes_are_located(write):
    write({
        "p/pack.yaml": "format: 1\ntopics: {duty: Duties, duty/salt: Salt, dutie: X}\nsearch_words: {tee: brew}\n",
        "p/duty/salt.yaml": "rules: {salt: {value: 1}}\n",
        "p/duty/tea.yaml": "rules: {tea: {value: 1}}\n",
        "p/old_fees.yaml": "rules: {fee: {value: 1}}\n",
    })  # fmt: skip
    pack = load_pack("p")
    catalogue = catalogue_of(pack)
    assert [catalogue.topic_of(rule) for rule in pack.rules.values()] == ["Salt", "Duties", "Old fees"]
    assert [(problem.code, problem.marks[0].span.line) for problem in catalogue.problems] == [("E708", 2), ("E030", 3)]
