"""Excel's own settings that stop an add-in from loading. They are only read, never changed."""

import re
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module

from bearing_xl.hosts.excel.places import ADDIN_FILE, installed_addin, interpreter
from bearing_xl.hosts.findings import Finding

LINK = "Excel's settings"
# 16.0 is every Excel since 2016. A policy, which the user cannot change, beats the user's own setting.
_POLICY = r"Software\Policies\Microsoft\Office\16.0"
_USER = r"Software\Microsoft\Office\16.0"
_TRUST_CENTER = "in Excel, File > Options > Trust Center > Trust Center Settings"

_SIGN = "ask IT to sign the add-in; the manual's page on installing says how"
_USER_LOCATIONS = "allow user locations"
_NO_LOCATIONS = "a user's own trusted locations are not allowed, and XLSTART is one"

# (key, name of the value, what it means, where it is changed)
_SWITCHES = (
    ("Common", "vbaoff", "VBA is turned off", "turn VBA on for Office"),
    (
        r"Excel\Security",
        "disablealladdins",
        "all add-ins are disabled",
        f"{_TRUST_CENTER} > Add-ins, clear 'Disable all Application Add-ins'",
    ),
    (
        r"Excel\Security",
        "requireaddinsig",
        "add-ins must be signed, and this one is not",
        f"{_TRUST_CENTER} > Add-ins, clear 'Require Application Add-ins to be signed'",
    ),
    (
        r"Excel\Security\Trusted Locations",
        "alllocationsdisabled",
        "trusted locations are disabled, and XLSTART is one",
        f"{_TRUST_CENTER} > Trusted Locations, clear 'Disable all Trusted Locations'",
    ),
    (r"Common\Security\Trusted Locations", _USER_LOCATIONS, _NO_LOCATIONS, _SIGN),
    (r"Excel\Security\Trusted Locations", _USER_LOCATIONS, _NO_LOCATIONS, _SIGN),
)
# From Microsoft's "Attack surface reduction rules reference": what each stops, and the file to exclude.
_DEFENDER_RULES = {
    "D4F940AB-401B-4EFC-AADC-AD5F3C50688A": (
        "against Office's child processes, stops Excel starting Python",
        interpreter,
    ),
    "92E97FA1-2EDF-4476-BDD6-9DD0B4DDDC7B": (
        "against Win32 calls from macros, stops the add-in loading xlwings' DLL",
        installed_addin,
    ),
}
_RULES = r"Microsoft\Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
_MANAGED = r"Software\Policies\Microsoft\Windows Defender\Policy Manager"
# The rule's modes "block" and "warn".
_BLOCKING = ("1", "6")
_CODE_INTEGRITY = r"System\CurrentControlSet\Control\CI\Policy"


def trust_findings() -> list[Finding]:
    return list(_obstacles()) or [Finding.ok(LINK, "none found that blocks the add-in")]


def _obstacles() -> Iterator[Finding]:
    for key, name, meaning, mend in _SWITCHES:
        policy, blocks = user_registry(rf"{_POLICY}\{key}").get(name), int(name != _USER_LOCATIONS)
        if policy == blocks:
            yield Finding.broken(
                LINK, f"by company policy, {meaning}", f"ask IT to allow {ADDIN_FILE}, or to sign it"
            )
        elif policy is None and user_registry(rf"{_USER}\{key}").get(name) == blocks:
            yield Finding.broken(LINK, meaning, mend)
    for rule, (effect, file) in _DEFENDER_RULES.items():
        if _defender_enforces(rule.lower()):
            mend = f"unless it is excluded already, ask IT to exclude {file()} from that rule"
            yield Finding.broken(LINK, f"Defender's rule {rule}, {effect}", mend)
    # 1 is on; 2 only watches.
    if machine_registry(_CODE_INTEGRITY).get("verifiedandreputablepolicystate") == 1:
        yield Finding.broken(
            LINK,
            "Smart App Control is on. It may block the unsigned files of bearing-xl, and has no 'Run anyway'",
            "if Bearings > Verify passes, nothing; if not, ask IT, since it allows no exceptions",
        )
    disabled = user_registry(rf"{_USER}\Excel\Resiliency\DisabledItems").values()
    if any(isinstance(item, bytes) and ADDIN_FILE.encode("utf-16-le") in item.lower() for item in disabled):
        yield Finding.broken(
            LINK,
            "Excel disabled the add-in after a crash",
            "in Excel, File > Options > Add-ins > Manage: Disabled Items > Go, and enable it",
        )


def _defender_enforces(rule: str) -> bool:
    modes = [
        str(machine_registry(rf"{root}\{_RULES}").get(rule)) for root in (r"Software\Policies", "Software")
    ]
    modes += re.findall(rf"{rule}=(\d)", str(machine_registry(_MANAGED).get("asrrules")).lower())
    return any(mode in _BLOCKING for mode in modes)


def user_registry(key: str) -> dict[str, object]:
    return _values("HKEY_CURRENT_USER", key)


def machine_registry(key: str) -> dict[str, object]:
    return _values("HKEY_LOCAL_MACHINE", key)


def _values(hive: str, key: str) -> dict[str, object]:
    """By lower-case name; none if the key is absent."""
    with suppress(OSError, ImportError):
        winreg = import_module("winreg")
        with winreg.OpenKey(getattr(winreg, hive), key) as opened:
            values = (winreg.EnumValue(opened, index) for index in range(winreg.QueryInfoKey(opened)[1]))
            return {name.lower(): value for name, value, _ in values}
    return {}
