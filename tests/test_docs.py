import re
from pathlib import Path

from sarex.documents.rulebooks import SHIPPED
from sarex.documents.scripts import read_script

TOP = Path(__file__).parent.parent
PAGES = [TOP / "README.md", *(TOP / "docs").rglob("*.md")]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if page.relative_to(TOP).as_posix() not in readme] == []


def test_the_example_script_has_no_problem():
    example = re.search(r"```yaml\n(.*?)```", (TOP / "docs" / "scripts.md").read_text("utf-8"), re.DOTALL)[1]
    assert read_script(example.encode(), "example.yaml", SHIPPED).problems == []
