"""Describes an argparse parser. argparse has no public way to look inside one."""

import argparse
import importlib
import os
import runpy
import shutil

TITLES = {
    "options": "Named Arguments",
    "optional arguments": "Named Arguments",
    "positional arguments": "Positional Arguments",
}


def load(name, setup):
    place, _, attribute = name.rpartition(":")
    if setup.get("from") == "file":
        file = place if os.path.isfile(place) else shutil.which(place) or place
        found = runpy.run_path(file)[attribute]
    else:
        found = getattr(importlib.import_module(place), attribute)
    if isinstance(found, argparse.ArgumentParser):
        return found
    if "passparser" not in setup:
        return found()
    parser = argparse.ArgumentParser()
    found(parser)
    return parser


def filled(text, values):
    """Fills in `%(prog)s` and its like, as argparse does when it prints help."""
    try:
        return text % values if text and "%" in text else text or ""
    except (KeyError, TypeError, ValueError):
        return text


def option_of(action, parser):
    default = action.default
    if default is argparse.SUPPRESS:
        default = None
    elif isinstance(default, str) and action.type in (None, str):
        default = f"'{default}'"
    choices = action.choices or []
    if isinstance(choices, (set, frozenset)):
        choices = sorted(choices, key=str)
    return {
        "names": action.option_strings or [str(action.metavar or action.dest)],
        "help": filled(action.help, {**vars(action), "prog": parser.prog, "default": default}),
        "default": None if default is None else str(default),
        "constant": isinstance(action, argparse._StoreConstAction),
        "choices": [str(choice) for choice in choices],
    }


def is_shown(action):
    unnamed = action.dest is argparse.SUPPRESS and not action.option_strings and not action.metavar
    return not (isinstance(action, argparse._HelpAction) or unnamed or action.help is argparse.SUPPRESS)


def groups_of(parser):
    for group in parser._action_groups:
        options = [option_of(one, parser) for one in group._group_actions if is_shown(one)]
        if options:
            title = TITLES.get(group.title, group.title or "")
            yield {"title": title, "description": group.description or "", "options": options}


def subcommands(parser):
    """Yields each subcommand's names, of which all but the first are aliases, parser and help."""
    for action in parser._actions:
        if not isinstance(action, argparse._SubParsersAction):
            continue
        helps = {choice.dest: choice.help for choice in action._choices_actions}
        names = {}
        for name, child in action.choices.items():
            names.setdefault(child, []).append(name)
        for child, spellings in names.items():
            child.prog = f"{parser.prog} {spellings[0]}"
            yield spellings, child, helps.get(spellings[0]) or ""


def parser_of(parser, is_deep):
    # Since Python 3.14, argparse may colour its usage.
    parser.color = False
    children = subcommands(parser) if is_deep else []
    return {
        "usage": parser.format_usage().strip(),
        "description": filled(parser.description, {"prog": parser.prog}),
        "epilog": filled(parser.epilog, {"prog": parser.prog}),
        "groups": list(groups_of(parser)),
        "commands": [
            {"names": names, "help": text, **parser_of(child, True)} for names, child, text in children
        ],
    }


def describe(name, setup):
    parser = load(name, setup)
    parser.prog = setup.get("prog", parser.prog)
    for step in setup.get("path", "").split():
        found = [child for names, child, _ in subcommands(parser) if step in names]
        if not found:
            raise LookupError(f'"{parser.prog}" has no subcommand "{step}"')
        parser = found[0]
    return parser_of(parser, "nosubcommands" not in setup)
