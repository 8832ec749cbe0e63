"""`coverpatch example [NAME]`."""

import argparse
import difflib
from importlib import resources

from coverpatch.cli import console, options
from coverpatch.core.errors import InputError
from coverpatch.files.errors import quoted


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        metavar="NAME",
        nargs="?",
        default="paper",
        help=f"one of {', '.join(examples())}; the default is paper",
    )
    parser.add_argument("--list", action="store_true", help="say what each example is")
    options.add_json(parser)


def examples() -> dict[str, str]:
    """The text of each design file that ships with the package, by name."""
    files = (resources.files("coverpatch") / "examples").iterdir()
    texts = {
        file.name.removesuffix(".toml"): file.read_text(encoding="utf-8")
        for file in files
        if file.name.endswith(".toml")
    }
    return dict(sorted(texts.items()))


def run(arguments: argparse.Namespace) -> int:
    texts = examples()
    if arguments.list:
        titles = {name: text.partition("\n")[0].lstrip("# ") for name, text in texts.items()}
        if arguments.json:
            console.show_json({"examples": [{"name": n, "title": t} for n, t in titles.items()]})
        else:
            console.show(console.table(titles.items()))
        return 0
    name = arguments.name.lower().removesuffix(".toml").replace("_", "-")
    if name not in texts:
        nearest = difflib.get_close_matches(name, texts, n=1)
        advice = f"did you mean {nearest[0]}? " if nearest else ""
        raise InputError(
            "NAME", f"no example is called {quoted(name)}; {advice}there are {', '.join(texts)}"
        )
    if arguments.json:
        console.show_json({"name": name, "text": texts[name]})
    else:
        console.show(texts[name].rstrip("\n"))
    return 0
