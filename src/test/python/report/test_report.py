"""The report, as a real browser lays it out."""

import csv
import html
import json
import os
import re

from programs import cli, run, tool

HOSTILE = "</title></svg><img src=x onerror=alert(1)><script>alert(1)</script>&\"'"

# Put into a copy of the page, in place of the policy that forbids scripts.
PROBE = """<script>addEventListener("load", () => {
  const all = selector => [...document.querySelectorAll(selector)];
  const filled = svg => [...svg.querySelectorAll("rect")]
    .reduce((sum, rect) => sum + rect.getBBox().width, 0) / svg.getBoundingClientRect().width;
  document.body.textContent = JSON.stringify({
    foreign: all("img, iframe, link, a, body script").length
      + performance.getEntriesByType("resource").length,
    overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    bars: all("svg:has(rect)").map(filled),
    lowest: Math.min(...all("svg:has(rect)").map(svg => svg.getBoundingClientRect().height)),
    legend: all(".legend li").map(item => item.textContent),
    members: all(".card li").map(item => item.textContent),
    corners: all(".corner title").map(item => item.textContent),
  });
});</script>"""


def browse(page, *options):
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += [
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=800,600",
    ]
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []
    browser = tool("chromium", "chromium-browser", "google-chrome")
    return run(
        browser, *flags, f"--user-data-dir={page.parent / 'profile'}", *options, page.as_uri()
    )


def measure(page):
    probed, replaced = re.subn(
        '<meta http-equiv="Content-Security-Policy"[^>]*>', lambda _: PROBE, page.read_text()
    )
    assert replaced == 1
    (page.parent / "probed.html").write_text(probed)
    body = re.search(
        "<body>(.*)</body>", browse(page.parent / "probed.html", "--dump-dom"), re.DOTALL
    )
    seen = json.loads(html.unescape(body[1]))
    assert (seen["foreign"], seen["overflow"]) == (0, 0)
    assert all(abs(share - 1) < 0.002 for share in seen["bars"])
    return seen


def test_two_hundred_groups_and_types_with_hostile_text(tmp_path):
    rows = [
        (f"{HOSTILE}{row}", HOSTILE if row < 300 else f"kind {row % 199}") for row in range(1000)
    ]
    with open(tmp_path / "in.csv", "w", newline="") as file:
        csv.writer(file).writerows([("name", HOSTILE), *rows])
    page = tmp_path / "groups.html"
    cli("assign", tmp_path / "in.csv", "--by", HOSTILE, "--id", "name", "-k", 200, "--report", page)
    seen = measure(page)
    assert (len(seen["bars"]), seen["legend"][0], seen["legend"][-1]) == (
        201,
        HOSTILE,
        "192 rarer ones",
    )
    assert seen["lowest"] >= 10
    assert sorted(seen["members"]) == sorted(name for name, _ in rows)


def test_two_types_get_the_lattice_path_and_the_page_prints(tmp_path):
    page = tmp_path / "split.html"
    cli("split", "--counts", "5,7", "--groups", 3, "--report", page)
    assert measure(page)["corners"] == ["(1, 1)", "(3, 4)", "(5, 7)"]
    browse(page, f"--print-to-pdf={tmp_path / 'split.pdf'}")
    assert 1 <= len(re.findall(rb"/Type /Page\b", (tmp_path / "split.pdf").read_bytes())) <= 3


def test_bins_are_in_order_and_like_groups_share_a_row(tmp_path):
    ages = [5] * 100 + [40] * 300 + [100] * 500
    (tmp_path / "in.csv").write_text("age\n" + "".join(f"{age}\n" for age in ages))
    page = tmp_path / "groups.html"
    cli("assign", tmp_path / "in.csv", "--by", "age", "-k", 300, "--report", page)
    seen = measure(page)
    assert seen["legend"] == ["5", "40", "100"]
    assert len(seen["bars"]) <= 5
