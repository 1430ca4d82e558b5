"""Prepares and runs the user's program. All memory is put back after a run, so nothing here tidies up."""

import _io
import ast
import atexit
import builtins
import errno
import gc
import importlib
import json
import linecache
import os
import sys
import traceback
import types

FOLDER = os.path.dirname(__file__)
NAME = "program.py"
# A judge may have these. Any other unknown module is taken for a slip.
PACKAGES = {"gmpy2", "mpmath", "networkx", "numba", "numpy", "ortools", "pandas", "scipy", "sortedcontainers", "sympy"}
PACKAGES |= {"__pypy__", "atcoder", "pypyjit"}
# A judge on Linux has none of these.
WINDOWS_MODULES = {"msvcrt", "nt", "winreg", "winsound", "_winapi"}
PYTHON_2_NAMES = {"raw_input", "xrange"}
# How Python says that a number does not fit in a machine word, which has 32 bits here.
WORD_OVERFLOWS = ("C ssize_t", "C long", "index-sized", "signed integer is greater", "signed integer is less")

code = None


def reporting(step):
    """Leaves the step's result in a file, since memory that is to be put back may hold no JavaScript object."""
    dumps = json.dumps

    def reported():
        result = dumps(step()).encode()
        with _io.FileIO(f"{FOLDER}/report.json", "w") as report:
            report.write(result)

    return reported


def is_lacking_here(module):
    """For a module that was not found. One inside a package that is here, such as fractions.Fraction, is a slip."""
    return (module or "").partition(".")[0] in PACKAGES or module in sys.stdlib_module_names - WINDOWS_MODULES


def imports_in(nodes):
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from ((alias.name, node) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level == 0:
            yield node.module, node


def refusal(kind, line, column, message):
    return {"kind": kind, "errors": [{"line": line, "column": column, "message": message}]}


def run_threads_at_once(threading):
    """Wasm has no threads. A contestant starts one only to get a larger stack."""

    def start(thread):
        try:
            thread.run()
        except SystemExit:
            pass

    threading.Thread.start = start
    threading.Thread.join = lambda thread, timeout=None: None
    threading.stack_size = lambda size=0: 0


def stand_in_for_resource():
    """It too is used only to ask for a larger stack."""
    resource = sys.modules["resource"] = types.ModuleType("resource")
    resource.RLIM_INFINITY, resource.RLIMIT_DATA, resource.RLIMIT_STACK, resource.RLIMIT_AS = -1, 2, 3, 9
    resource.getrlimit = lambda kind: (-1, -1)
    resource.setrlimit = lambda kind, limits: None


def import_ahead(tree):
    """Importing takes longer than most runs, so it is done once for all of them."""
    stand_in_for_resource()
    for module, _ in imports_in(ast.walk(tree)):
        if module.partition(".")[0] in sys.stdlib_module_names:
            try:
                importlib.import_module(module)
            except ImportError:
                pass
    if "fractions" in sys.modules:
        # It was there up to Python 3.8, which some judges still run.
        sys.modules["fractions"].gcd = sys.modules["math"].gcd
    if "threading" in sys.modules:
        run_threads_at_once(sys.modules["threading"])


@reporting
def prepare():
    global code
    with open(f"{FOLDER}/{NAME}", encoding="utf-8") as file:
        source = file.read()
    try:
        tree = ast.parse(source, NAME)
        code = compile(tree, NAME, "exec", dont_inherit=True)
    except SyntaxError as error:
        is_python_2 = "Missing parentheses in call to 'print'" in error.msg
        kind = "ourLimit" if is_python_2 else "compileError"
        return refusal(kind, error.lineno, error.offset, f"{type(error).__name__}: {error.msg}")
    import_ahead(tree)
    for module, node in imports_in(tree.body):
        if is_lacking_here(module) and module not in sys.modules:
            return refusal("ourLimit", node.lineno, None, f"No module named '{module}'")
    linecache.cache[NAME] = (len(source), None, source.splitlines(keepends=True), NAME)
    sys.argv = [NAME]
    sys.set_int_max_str_digits(0)
    # As on a 64-bit judge, since programs take it for infinity.
    sys.maxsize = 2**63 - 1
    # From here on, the collector lists only what a run has made.
    gc.freeze()
    return None


def open_standard_streams():
    sys.stdin = sys.__stdin__ = open(0, encoding="utf-8", closefd=False)
    sys.stdout = sys.__stdout__ = open(1, "w", encoding="utf-8", closefd=False)
    sys.stderr = sys.__stderr__ = open(2, "w", 1, "utf-8", "backslashreplace", closefd=False)


def flush_files():
    """As the interpreter does when it shuts down."""
    files = [each for each in gc.get_objects() if issubclass(type(each), _io._IOBase)]
    for file in [sys.stdout, *files]:
        try:
            file.flush()
        except (AttributeError, OSError, ValueError):
            pass


def exited(status):
    if status is not None and not isinstance(status, int):
        print(status, file=sys.__stderr__)
        status = 1
    status = (status or 0) & 0xFF
    return {"ending": "crashed" if status else "exited", "status": f"exit code {status}"}


def ending_of(error):
    if isinstance(error, MemoryError):
        return "tooMuchMemory"
    if isinstance(error, RecursionError) and "Stack overflow" in str(error):
        return "tooDeep"
    if isinstance(error, ModuleNotFoundError) and is_lacking_here(error.name):
        return "ourLimit"
    if isinstance(error, NameError) and error.name in PYTHON_2_NAMES:
        return "ourLimit"
    if isinstance(error, OverflowError) and any(words in str(error) for words in WORD_OVERFLOWS):
        return "ourLimit"
    if isinstance(error, OSError) and error.errno in (errno.ENOSYS, errno.ENOTSUP):
        return "ourLimit"
    if isinstance(error, (OSError, RuntimeError)) and any(
        words in str(error) for words in ("can't start new thread", "does not support processes")
    ):
        return "ourLimit"
    return "crashed"


def failed(error):
    frames = traceback.extract_tb(error.__traceback__.tb_next)
    own = [frame for frame in frames if frame.filename == NAME]
    name = type(error).__name__
    detail = f"{name}: {error}" if str(error) else name
    # The usual printer would import half of the library to colour and underline it.
    shown = [f'  File "{frame.filename}", line {frame.lineno}, in {frame.name}\n    {frame.line}' for frame in frames]
    print("Traceback (most recent call last):", *shown[-20:], detail, sep="\n", file=sys.__stderr__)
    kinds = {"AssertionError": "assertion", "IndexError": "index", "ZeroDivisionError": "division"}
    fault = {"kind": kinds.get(name, "exception"), "detail": detail}
    if own:
        before = linecache.getline(NAME, own[-1].lineno).encode()[: own[-1].colno or 0]
        fault |= {"line": own[-1].lineno, "column": len(before.decode(errors="ignore")) + 1}
    return {"ending": ending_of(error), "status": name, "fault": fault}


@reporting
def run():
    open_standard_streams()
    if "random" in sys.modules:
        sys.modules["random"].seed()
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__, main.__builtins__ = NAME, builtins
    try:
        exec(code, vars(main))
        result = exited(0)
    except SystemExit as request:
        result = exited(request.code)
    except BaseException as error:
        sys.setrecursionlimit(max(1000, sys.getrecursionlimit()))
        result = failed(error)
    atexit._run_exitfuncs()
    flush_files()
    return result
