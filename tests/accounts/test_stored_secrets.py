"""The database holds digests, so neither it nor a backup lets anyone in."""

import re
from datetime import timedelta

import pytest
from sqlalchemy import func, select, update

from sarex.accounts import seats
from sarex.accounts.models import SeatLink, SignIn, User
from sarex.cli import main
from sarex.db.base import utc_now

pytestmark = pytest.mark.databases


def shown(client, run_id):
    return re.findall(r'href="http://localhost(/seat/[^"]+)"', client.get(f"/runs/{run_id}/seats").text)


def opens(site, link):
    return site.app.test_client().get(link).status_code == 302


def count(site, model):
    with site.database.reading() as db:
        return db.scalar(select(func.count()).select_from(model))


def cookie_of(client):
    with client.session_transaction() as session:
        return dict(session)


def holding(site, cookie):
    """A browser whose cookie is rightly signed, with the key that the database holds."""
    client = site.app.test_client()
    with client.session_transaction() as session:
        session.update(cookie)
    return client


def test_no_link_token_or_cookies_secret_is_stored(site):
    controller = site.signed_in("controller")
    links, cookie = shown(controller, site.run()), cookie_of(controller)
    secrets = [site.token, cookie["sign_in"], cookie["handing"], *(link.rpartition("-")[2] for link in links)]
    stored = site.stored()
    assert len(links) == 4 and [secret for secret in secrets if secret.encode() in stored] == []


def test_each_controller_is_always_shown_the_same_links_and_withdrawing_ends_everyones(site):
    run_id, first, second = site.run(), site.signed_in("controller"), site.signed_in("administrator")
    ours, theirs = shown(first, run_id), shown(second, run_id)
    site.restart(after_seconds=0)
    first = holding(site, cookie_of(first))
    assert (shown(first, run_id), count(site, SeatLink)) == (ours, 8)
    assert set(ours).isdisjoint(theirs) and all(opens(site, link) for link in ours + theirs)

    first.post(f"/runs/{run_id}/seats/1/revoke")
    assert shown(first, run_id) == ours[1:]
    first.post(f"/runs/{run_id}/seats/1/renew")
    renewed = shown(first, run_id)[0]
    assert [opens(site, link) for link in (ours[0], theirs[0], renewed, theirs[1])] == [False, False, True, True]


def test_links_handed_out_since_a_backup_work_again_once_their_page_is_opened(site, tmp_path, monkeypatch):
    run_id, controller = site.run(), site.signed_in("controller")
    site.use_for_commands(monkeypatch)
    assert main(["backup", str(tmp_path / "before.zip")]) == 0
    printed = shown(controller, run_id)
    site.database.close()
    assert main(["restore", str(tmp_path / "before.zip")]) == 0
    site.start()
    assert not opens(site, printed[0])
    assert shown(holding(site, cookie_of(controller)), run_id) == printed and opens(site, printed[0])


def test_the_stored_key_makes_no_seats_link_or_cookie(site):
    run_id = site.run()
    real = site.seat_link(run_id, "player", "RCC").removeprefix("/seat/")
    with site.database.reading() as db:
        made_up = next(iter(seats.tokens_of(db, run_id, site.app.config["SECRET_KEY"]).values()))
        digest = db.scalar(select(SeatLink.digest).filter_by(seat_id=1))
    tokens = (real, made_up, digest)
    assert [opens(site, f"/seat/{token}") for token in tokens] == [True, False, False]
    answers = [holding(site, {"links": [token]}).get(f"/api/v1/runs/{run_id}/events") for token in tokens]
    assert [answer.status_code for answer in answers] == [200, 401, 401]


def test_the_stored_key_signs_nobody_in(site):
    real, planner = (cookie_of(site.signed_in(role)) for role in ("administrator", "planner"))
    with site.database.reading() as db:
        administrator = db.scalar(select(User).filter_by(username="administrator"))
        digest = db.scalar(select(SignIn.digest).filter_by(user_id=administrator.id))
    known = {"_user_id": administrator.get_id()}
    cookies = (real, known, known | {"sign_in": digest}, planner | known)
    assert [holding(site, cookie).get("/accounts").status_code for cookie in cookies] == [200, 302, 302, 302]


def test_signing_out_ends_a_copy_of_the_cookie_and_leaves_other_browsers_alone(site):
    leaving, staying = site.signed_in("planner"), site.signed_in("planner")
    copy = holding(site, cookie_of(leaving))
    assert copy.get("/").status_code == 200
    leaving.post("/sign-out")
    assert [client.get("/").status_code for client in (leaving, copy, staying)] == [302, 302, 200]


def test_old_sign_ins_are_cleared_away(site):
    site.signed_in("planner")
    with site.database.writing() as db:
        db.execute(update(SignIn).values(at=utc_now() - timedelta(days=91)))
    site.signed_in("controller")
    assert count(site, SignIn) == 1
