"""Puts a case of requests.jsonl to each front end, and gives its JSON or its refusal."""

import csv
import json
import subprocess
import warnings

from conftest import ROOT, run

import divpart

CASES = [
    json.loads(line)
    for line in (ROOT / "src/test/resources/requests.jsonl").read_text().splitlines()
]
COMPILERS = {"c": ["cc", "-std=c11"], "cpp": ["c++", "-std=c++17"]}


def run_c(language, code, folder):
    source, library = folder / f"sample.{language}", ROOT / "build/lib"
    source.write_text(code)
    flags = ["-Wall", "-Wextra", "-Werror", f"-I{ROOT}/bindings/c/include", f"-L{library}"]
    program = folder / "sample"
    run(*COMPILERS[language], source, *flags, f"-Wl,-rpath,{library}", "-ldivpart", "-o", program)
    return run(program)


def run_java(statements, folder):
    (folder / "Sample.java").write_text(
        "import java.util.*; import org.divpart.*;\n"
        f"class Sample {{ public static void main(String[] arguments) {{\n{statements}}} }}"
    )
    return run("java", "-cp", ROOT / "target/divpart.jar", folder / "Sample.java")


def text(cell):
    return ", ".join(cell) if isinstance(cell, list) else str(cell)


def literals(values):
    """Texts as C and C++ write them."""
    return ", ".join(json.dumps(text(each), ensure_ascii=False) for each in values)


def rows(case):
    return list(zip(*case["columns"].values(), strict=True))


def command(case):
    return case.get("command", "assign")


def from_python(case, _):
    options = {} if command(case) == "randomise" else {"by": []}
    for name, *values in case["ask"]:
        if name == "at_least":
            options[name] = {values[0]: {values[1]: values[2]}}
        elif name in ("never_alone", "enough"):
            options[name] = {values[0]: values[1]}
        else:
            keyword = {"group_names": "groups", "count_column": "count"}.get(name, name)
            options[keyword] = values if len(values) > 1 else values[0]
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", divpart.DivpartWarning)
            return json.loads(getattr(divpart, command(case))(case["columns"], **options).to_json())
    except divpart.RequestError as refused:
        return {"error": refused.note._asdict() | {"option": refused.note.option or ""}}


def from_the_command_line(case, folder):
    with open(folder / "table.csv", "w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([case["columns"], *(map(text, row) for row in rows(case))])
    flags = ["--header-row=1", "--json"]
    for name, *values in case["ask"]:
        flag = "--" + name.replace("_", "-")
        form = {"at_least": "{}={}:{}", "never_alone": "{}={}", "enough": "{}={}"}.get(name)
        flags += [f"{flag}={each}" for each in ([form.format(*values)] if form else values)]
    done = subprocess.run(
        [ROOT / "divpart", command(case), folder / "table.csv", *flags],
        capture_output=True,
        encoding="utf-8",
    )
    return {"error": {"text": done.stderr}} if done.returncode else json.loads(done.stdout)


def _lines(printed):
    """An answer's line is its JSON. A refusal's is its option, its members and its text."""
    for line in printed.splitlines():
        if line.startswith("{"):
            yield json.loads(line)
        else:
            option, members, message = line.split("|", 2)
            listed = [int(each) for each in members.strip("[]").replace(",", " ").split()]
            yield {"error": {"option": option, "members": listed, "text": message}}


def all_from_java(folder):
    def cell(value):
        is_list = isinstance(value, list)
        return f"List.of({', '.join(map(cell, value))})" if is_list else json.dumps(value)

    statements = ""
    for case in CASES:
        table = f"{cell(list(case['columns']))}, {cell([list(row) for row in rows(case)])}"
        asks = "".join(f".ask({', '.join(map(cell, entry))})" for entry in case["ask"])
        statements += f"""try {{
          System.out.println(Roster.ofRows({table}){asks}.{command(case)}().json());
        }} catch (RequestException refused) {{
          Note note = refused.note();
          System.out.println(note.option() + "|" + note.members() + "|" + note.text());
        }}"""
    return list(_lines(run_java(statements, folder)))


def all_from_c(folder):
    statements = ""
    for case in CASES:
        cells = [cell for row in rows(case) for cell in row]
        asks = "".join(f"DIVPART_ASK(roster, {literals(entry)}) ||" for entry in case["ask"])
        statements += f"""
        if (divpart_roster_of_rows((const char *[]){{{literals(case["columns"])}}},
                {len(case["columns"])}, (const char *[]){{{literals(cells)}}},
                {len(rows(case))}, &roster) || {asks}
            divpart_solve(roster, "{command(case)}", NULL, &answer) ||
            divpart_assignment_get_text(answer, "json", &json)) {{
          const divpart_fault *fault = divpart_last_fault();
          printf("%s|", fault->option);
          for (size_t i = 0; i < fault->member_count; i++) printf("%d ", fault->members[i]);
          printf("|%s\\n", divpart_last_error());
        }} else {{
          puts(json);
        }}"""
    code = f"""#include <divpart.h>\n#include <stdio.h>\nint main(void) {{
      divpart_roster *roster; divpart_assignment *answer; const char *json; {statements} }}"""
    return list(_lines(run_c("c", code, folder)))


def all_from_cpp(folder):
    statements = ""
    for case in CASES:
        statements += f"try {{ divpart::Roster roster({len(rows(case))});"
        for name, cells in case["columns"].items():
            if all(isinstance(cell, int) for cell in cells):
                statements += f'roster.add_numbers("{name}", {{{", ".join(map(str, cells))}}});'
            else:
                statements += f'roster.add_texts("{name}", divpart::Texts{{{literals(cells)}}});'
        for entry in case["ask"]:
            statements += f"roster.ask({', '.join(map(json.dumps, entry))});"
        statements += f"""std::cout << divpart::solve(roster, "{command(case)}").json() << '\\n';
        }} catch (const divpart::Refused &refused) {{
          std::cout << refused.note().option << '|';
          for (int member : refused.note().members) std::cout << member << ' ';
          std::cout << '|' << refused.what() << '\\n';
        }}"""
    code = f"#include <divpart.hpp>\n#include <iostream>\nint main() {{ {statements} }}"
    return list(_lines(run_c("cpp", code, folder)))
