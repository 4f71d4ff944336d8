import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[3]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.DOTALL | re.MULTILINE)


def test_the_first_program_prints_what_the_page_says(capsys):
    exec(blocks("docs/python.md", "python")[0], {})  # noqa: S102
    assert capsys.readouterr().out == blocks("docs/python.md", "text")[0]


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_all_programs_run(page):
    names = {}
    for program in blocks(page, "python"):
        exec(program, names)  # noqa: S102
    assert "acnode" in names
