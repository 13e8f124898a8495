"""The scope of supervision decides which systems gl-2003 asks for, and a trial reaches its check."""

from engined import ENGINE, HAND_PUMP

from support import sloop

TABLES = {"engines", "engine-spaces", "shafts", "fuel-system", "bilge-pumps", "plumbing", "burners", "fire-fighting"}
TABLES |= {"steering", "electrics", "batteries", "battery-spaces", "circuits", "electrical-gear", "skin-fittings"}


def test_extended_supervision_asks_for_each_system_that_the_boat_may_have(built):
    def asked():
        blocking = built.blocking()
        return {each for each in TABLES if any(check.endswith(f"craft/{each}-described") for check in blocking)}

    def adopt(revision, **tables):
        built.revise(sloop(revision=revision, **tables))
        built.qa.adopt_revision("H1", revision=revision)

    assert asked() == set()
    built.surveyor.set_supervision("Sloop", scope="extended", interruption_days=180)
    assert asked() == TABLES - {"shafts"}
    adopt("B", engines=[ENGINE | {"drive": "sail-drive"}])
    assert asked() == TABLES - {"engines"}
    adopt("C", without=["engines", "burners"], electrics={"voltage_v": 0}, bilge_pumps=[HAND_PUMP])
    assert asked() == {"plumbing", "fire-fighting", "steering", "skin-fittings"}

    (change,) = built.qa.log_test("H1", "bilge-pump-stroke", values="1.9 1.8").changed  # 5 m³/h needs 1.852 l
    assert (change.check, change.before, change.after) == ("gl-2003/craft/manual-pump-flow", "pass", "fail")
