import html
import re

import pytest

from sarex.accounts import audit
from sarex.administration import views
from sarex.cli import main
from tests.programme.years import live_run
from tests.site import PASSWORD, SCRIPT


def rows(page):
    cells = (re.findall(r"(?s)<td.*?>(.*?)</td>", row) for row in re.findall(r"(?s)<tr>.*?</tr>", page.text))
    plain = ([html.unescape(" ".join(re.sub("<.*?>", " ", cell).split())) for cell in row] for row in cells if row)
    return [(who.removesuffix(" 127.0.0.1"), what.replace(" :", ":")) for _when, who, what in plain]


def trail(site, query=""):
    return rows(site.api.get(f"/audit{query}"))[::-1]


@pytest.mark.databases
def test_every_change_to_an_account_is_listed_with_who_made_it_and_no_password(site, monkeypatch, capsys):
    administrator = site.signed_in("administrator")
    account = {"name": "<b>Watch</b>", "username": "watch", "password": PASSWORD, "roles": ["planner"]}
    administrator.post("/accounts", data=account)
    administrator.post(
        "/accounts/7", data={"name": "Night watch", "roles": ["planner", "controller"], "password": PASSWORD}
    )
    assert administrator.post("/accounts/1", data={"name": "Nobody", "roles": ["planner"]}).status_code == 422
    site.use_for_commands(monkeypatch)
    main(["password", "reset", "watch"]), main(["token", "create", "Robot"])
    administrator.post("/accounts/tokens/2/revoke")
    administrator.post(f"/runs/{site.run()}/seats/1/revoke")
    assert trail(site) == [
        ("Duty administrator", "Account created: watch Planner"),
        ("Duty administrator", "Account renamed: watch <b>Watch</b> → Night watch"),
        ("Duty administrator", "Roles changed: watch Planner → Planner, Controller"),
        ("Duty administrator", "Account disabled: watch"),
        ("Duty administrator", "Password changed: watch"),
        ("Command line", "Password changed: watch"),
        ("Command line", "Token created: Robot"),
        ("Duty administrator", "Token withdrawn: Robot"),
        ("Duty administrator", "Seat withdrawn: RCC Run 1"),
    ]
    assert not [secret for secret in (PASSWORD, *capsys.readouterr().out.split()) if secret.encode() in site.stored()]


@pytest.mark.databases
def test_approvals_are_listed_and_refused_ones_are_not(site):
    exercise_id, supervisor = site.exercise(SCRIPT | {"title": "Night ditching"}), site.signed_in("supervisor")
    site.signed_in("planner").post(f"/exercises/{exercise_id}/submit", data={"revision": 1})
    assert supervisor.post(f"/exercises/{exercise_id}/approve", data={"revision": 7}).status_code == 409
    supervisor.post(f"/exercises/{exercise_id}/approve", data={"revision": 1})
    report = f"/runs/{(run_id := live_run(site, exercise_id))}/report"
    assert supervisor.post(f"{report}/return", data={"comments": "Too soon"}).status_code == 422
    site.seated(run_id, "evaluator").post(f"{report}/submit")
    supervisor.post(f"{report}/return", data={"comments": "Add a finding"})
    site.seated(run_id, "evaluator").post(f"/runs/{run_id}/review", data={"text": "Slow.", "seen": 0, "submit": ""})
    assert trail(site, "?group=approvals") == [
        ("Duty planner", "Plan submitted: Night ditching Revision 1"),
        ("Duty supervisor", "Exercise approved: Night ditching Revision 1"),
        ("Evaluator", "Report submitted: Night ditching Run 1"),
        ("Duty supervisor", "Report returned: Night ditching Run 1 · Add a finding"),
        ("Evaluator", "Report submitted: Night ditching Run 1"),
    ]
    assert trail(site, "?group=accounts") == []


@pytest.mark.databases("sqlite")
def test_a_reports_approval_is_listed_with_its_revision(site, kept_now):
    site.database.close()
    kept_now.unpack(site.folder)
    assert ("Duty supervisor", "Report approved: Drill Run 1 · Revision 1 · Agreed") in trail(kept_now.visit(site))


def test_the_trail_pages_back_through_every_kind_of_entry_in_both_languages(site, monkeypatch):
    monkeypatch.setattr(views, "ROWS", 10)
    with site.database.writing() as db:
        for action in audit.ACTIONS:
            audit.record(db, action)
    seen, address = [], "/audit"
    while address:
        page = site.api.get(address, headers={"Accept-Language": "es"})
        seen += [what for _who, what in rows(page)]
        address = (found := re.search(r'href="(/audit\?before=\d+)">Anotaciones ant', page.text)) and found[1]
    assert (len(set(seen)), seen[-1]) == (len(audit.ACTIONS), "Plan presentado")
