"""Brings the files that the manual links to, outside docs/, into the site.

Pages link as they lie in the repository, so that they read well there too. In the site, docs/ is
the top folder, and a source file becomes a page that shows it.
"""

import posixpath
import re
from pathlib import Path

from mkdocs.structure.files import File, InclusionLevel

ROOT = Path(__file__).resolve().parents[2]
PAGES = ["certificates/*.md", "certificates/*/README.md", "examples/README.md"]
SOURCES = [
    "certificates/exactlp_check/decide.py",
    "certificates/exactlp_check/integer.py",
    "examples/*.lp",
    "examples/*.py",
    "examples/*.sol",
]
LINK = re.compile(r"(?<=\]\()[\w./-]+(?=[#)])")


def matching(patterns):
    found = (path for pattern in patterns for path in ROOT.glob(pattern))
    return sorted(path.relative_to(ROOT).as_posix() for path in found)


def on_files(files, config):
    for name in matching(PAGES):
        files.append(File.generated(config, name, abs_src_path=str(ROOT / name)))
    for name in matching(SOURCES):
        language = "python" if name.endswith(".py") else "text"
        source = (ROOT / name).read_text(encoding="utf-8")
        page = f"# {posixpath.basename(name)}\n\n````{language}\n{source}````\n"
        unlisted = InclusionLevel.NOT_IN_NAV
        files.append(File.generated(config, f"{name}.md", content=page, inclusion=unlisted))
    return files


def on_page_markdown(markdown, page, config, files):
    folder = posixpath.dirname(page.file.src_uri)
    real_folder = folder if page.file.generated_by else posixpath.join("docs", folder)

    def moved(link):
        target = posixpath.normpath(posixpath.join(real_folder, link[0])).removeprefix("docs/")
        for name in (target, f"{target}.md"):
            if files.get_file_from_path(name):
                return posixpath.relpath(name, folder or ".")
        return link[0]

    return LINK.sub(moved, markdown)
