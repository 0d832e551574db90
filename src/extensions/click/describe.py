"""Describes a Click command, with as many of its subcommands as the page shows."""

import importlib
import inspect
import re

import click

COLOURS = re.compile(r"\x1b\[[\d;]*m")


def clean(text):
    return inspect.cleandoc(COLOURS.sub("", text or ""))


def spellings(option):
    value = ""
    if not option.is_flag and not option.count:
        value = f" <{(option.metavar or option.name).strip('<>[]{}()$')}>"
    groups = [names for names in (option.opts, option.secondary_opts) if names]
    return ", ".join(click.formatting.join_options(names)[0] + value for names in groups)


def default_of(option, context):
    shown = context.show_default if option.show_default is None else option.show_default
    if isinstance(shown, str):
        return repr(clean(shown))
    default = option.default
    # Since Click 8.3, an option without a default has a sentinel in its place.
    if type(default).__name__ == "Sentinel":
        default = False if option.is_flag else None
    if not shown or default is None:
        return None
    if callable(default):
        return "(dynamic)"
    return ", ".join(map(repr, default)) if isinstance(default, (list, tuple)) else repr(default)


def parameter_of(parameter, context):
    is_option = parameter.param_type_name == "option"
    variables = parameter.envvar or []
    if not variables and is_option and context.auto_envvar_prefix:
        variables = f"{context.auto_envvar_prefix}_{parameter.name.upper()}"
    facts = {
        "name": parameter.name,
        "help": clean(getattr(parameter, "help", None)),
        "required": parameter.required,
        "variables": [variables] if isinstance(variables, str) else list(variables),
    }
    if not is_option:
        name = parameter.human_readable_name
        return {**facts, "signature": name, "reference": name, "many": parameter.nargs != 1}
    return {
        **facts,
        "signature": spellings(parameter),
        "reference": parameter.opts[0],
        "default": default_of(parameter, context),
        "choices": [str(choice) for choice in getattr(parameter.type, "choices", [])],
    }


def usage_of(context):
    formatter = context.make_formatter()
    pieces = context.command.collect_usage_pieces(context)
    formatter.write_usage(context.command_path, " ".join(pieces), prefix="")
    return formatter.getvalue().rstrip()


def subcommands(context, chosen=None):
    command = context.command
    known = getattr(command, "commands", None)
    if not known and hasattr(command, "list_commands"):
        known = {name: command.get_command(context, name) for name in command.list_commands(context)}
    known = known or {}
    names = [name for name in chosen or sorted(known) if known.get(name)]
    return [(name, known[name]) for name in names if not known[name].hidden]


def context_of(name, command, parent):
    return command.context_class(command, info_name=name, parent=parent, **command.context_settings)


def heading_of(context):
    command = context.command
    # Click ends a help text at a form feed.
    text = (command.help or command.short_help or "").partition("\f")[0]
    return {"name": context.info_name, "path": context.command_path, "help": clean(text)}


def command_of(context, nested, chosen=None):
    command = context.command
    shown = [one for one in command.params if not getattr(one, "hidden", False)]
    described = {**heading_of(context), "usage": usage_of(context), "epilog": clean(command.epilog)}
    for kind in "option", "argument":
        described[f"{kind}s"] = [
            parameter_of(one, context) for one in shown if one.param_type_name == kind
        ]
    if nested == "short":
        described["summaries"] = [
            {"name": name, "help": clean(child.get_short_help_str())}
            for name, child in subcommands(context, chosen)
        ]
    elif nested == "full" and hasattr(command, "sources"):
        # Each group of a collection is a heading, and no part of its commands' names.
        groups = [context_of(group.name, group, context) for group in command.sources]
        described["commands"] = [
            {**heading_of(group), "commands": children_of(group, context)} for group in groups
        ]
    elif nested == "full":
        described["commands"] = children_of(context, context, chosen)
    return described


def children_of(context, parent, chosen=None):
    children = subcommands(context, chosen)
    return [command_of(context_of(name, child, parent), "full") for name, child in children]


def describe(name, setup):
    module, _, attribute = name.partition(":")
    command = getattr(importlib.import_module(module), attribute)
    if not hasattr(command, "collect_usage_pieces"):
        raise TypeError(f"it is a {type(command).__name__}, and not a Click command")
    chosen = setup.get("commands", "").replace(",", " ").split()
    return command_of(context_of(setup["prog"], command, None), setup["nested"], chosen)
