import pytest
from sqlalchemy import delete

from sarex.accounts import users
from sarex.accounts.models import User
from sarex.cli import main
from tests.site import PASSWORD

FIRST = {"name": "Head of SAR", "username": "Head", "password": PASSWORD, "again": PASSWORD}


def new_setup_link(site):
    with site.database.writing() as db:
        db.execute(delete(User))
        return f"/setup/{users.new_setup_token(db)}"


def test_the_setup_link_makes_one_administrator_and_then_stops_working(site):
    old, link, client = new_setup_link(site), new_setup_link(site), site.stranger()
    assert client.get(old).status_code == 404
    assert client.post(link, data=FIRST).status_code == 302
    assert "Head of SAR" in client.get("/accounts").text
    assert site.stranger().post(link, data=FIRST | {"username": "second"}).status_code == 404


def test_there_is_no_setup_link_once_an_account_exists(site):
    with site.database.writing() as db:
        assert users.new_setup_token(db) is None


def test_a_failed_form_says_why_and_keeps_what_was_typed(site):
    response = site.stranger().post(new_setup_link(site), data=FIRST | {"again": "something else"})
    assert response.status_code == 422
    assert "The two passwords differ." in response.text
    assert 'value="Head of SAR"' in response.text


@pytest.mark.parametrize("username", ["planner", "nobody"])
def test_a_wrong_name_and_a_wrong_password_get_the_same_answer(site, username):
    response = site.stranger().post("/sign-in", data={"username": username, "password": "not the password"})
    assert (response.status_code, "The user name or the password is wrong." in response.text) == (422, True)


@pytest.mark.parametrize("target", ["https://example.org/", "//example.org", "/\\example.org", "/\t/example.org"])
def test_signing_in_never_leads_off_the_server(site, target):
    fields = {"username": "PLANNER ", "password": PASSWORD}
    assert site.stranger().post("/sign-in", query_string={"next": target}, data=fields).location == "/"


def test_an_administrator_makes_an_account_once(site):
    administrator = site.signed_in("administrator")
    fields = {"name": "Night watch", "username": "night", "password": PASSWORD, "roles": ["planner", "controller"]}
    assert administrator.post("/accounts", data=fields).status_code == 302
    assert "Another account has this user name." in administrator.post("/accounts", data=fields).text
    assert site.signed_in("night").get("/exercises/import").status_code == 200


def test_switching_an_account_off_ends_its_session(site):
    planner = site.signed_in("planner")
    site.api.post("/accounts/2", data={"name": "Duty planner", "roles": ["planner"]})
    assert planner.get("/").location == "/sign-in"


def test_the_last_administrator_cannot_be_demoted(site):
    response = site.api.post("/accounts/1", data={"name": "A", "roles": ["planner"], "is_active": "y"})
    assert "There must always be an active administrator." in response.text
    assert site.signed_in("administrator").get("/accounts").status_code == 200


def test_a_new_password_ends_the_other_sessions(site):
    here, elsewhere = site.signed_in("planner"), site.signed_in("planner")
    fields = {"current": "a guess", "password": "another long one", "again": "another long one"}
    assert here.post("/password", data=fields).status_code == 422
    assert here.post("/password", data=fields | {"current": PASSWORD}).status_code == 302
    assert (here.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)


def test_a_token_is_not_stored_and_can_be_withdrawn(site):
    assert site.token.encode() not in site.stored()
    site.api.post("/accounts/tokens/1/revoke")
    assert site.api.post("/api/v1/exercises").status_code == 401


def test_guessing_is_slowed_down_for_that_device_alone(site):
    guesser, right = site.stranger(), {"username": "planner", "password": PASSWORD}
    guesser.environ_base["REMOTE_ADDR"] = "127.0.0.9"
    for _ in range(10):
        guesser.post("/sign-in", data=right | {"password": "a guess"})
    assert "too many tries" in guesser.post("/sign-in", data=right).text
    assert site.signed_in("planner").get("/").status_code == 200
    site.wait(301)
    assert guesser.post("/sign-in", data=right).status_code == 302


def test_a_lost_password_is_reset_from_the_command_line(site, monkeypatch, capsys):
    site.use_for_commands(monkeypatch)
    assert (main(["password", "reset", "admin"]), main(["password", "reset", "Administrator"])) == (1, 0)
    fields = {"username": "administrator", "password": capsys.readouterr().out.strip()}
    assert site.stranger().post("/sign-in", data=fields).status_code == 302
