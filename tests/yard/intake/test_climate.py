"""Invented files laid out as loggers lay theirs out."""

from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
import xlsxwriter

from hullbook.yard import Refusal
from hullbook.yard.intake.climate import read_climate

# Each holds 20 °C and 50 % at 11:30 on 14 March 2025, then 25 °C and 60.5 % at 13:00.
LOGGERS = {
    "hoboware": (
        '\ufeff"Plot Title: shop"\n"#","Date Time, GMT-08:00","Temp, °F (LGR S/N: 1, LBL: max)","RH, % (LGR S/N: 1)",'
        '"DewPt, °F (LGR S/N: 1)","Stopped"\n1,03/14/25 11:30:00 AM,68.000,50.000,48.7,\n'
        "2,03/14/25 12:10:00 PM,,,,Logged\n"
        "3,03/14/25 01:00:00 PM,77.000,60.500,62.0,\n",
        "-08:00",
    ),
    "hobomobile": (
        'Serial Number:1 --\n\nDate Time - GMT +05:30,"Temp, (*F)","RH, (%)",EOF,\n2025-03-14 11:30:00,68.00,50.00, ,\n'
        "2025-03-14 13:00:00,77.00,60.50, ,\n",
        "+05:30",
    ),
    "hoboconnect": (
        "#,Date-Time (CET),Ch:1 - Temperature   (°C),Ch:2 - RH   (%),Dew Point   (°C)\n1,03/14/2025 11:30:00,20,50,9\n"
        "2,03/14/2025 13:00:00,25,60.5,17\n",
        "+01:00",
    ),
    "hoboware in sweden": (
        "#;Datum Tid, GMT+01:00;Temp, °C (LGR S/N: 1, SEN S/N: 1);RH, %\n1;03/14/25 11.30.00 fm;20,000;50,000\n"
        "2;03/14/25 01.00.00 em;25,000;60,500\n",
        "+01:00",
    ),
    "lascar": (
        "Temp 2,Time,Celsius(°C),High Alarm,Humidity(%rh),dew point(°C),Serial Number\n"
        "1,14/03/2025 11:30:00,20.0,30,50.0,9.3,0123\n2,14/03/2025 13:00:00,25.0,30,60.5,16.8\n".encode("cp1252"),
        None,
    ),
    "elitech": (
        'Note: All temperatures are in Degree Fahrenheit.\nDescription: "Shop.\nTime Base:    UTC+02:00\n\n'
        "Logging Summary,Temp,Humi\nHighest:, 77.0, 60.5\nStart Time:   2025/03/14 11:30:00\n\n"
        "Date,Time,Temperature,Humidity\n2025/03/14,11:30:00, 68.0, 50.0\n2025/03/14,13:00:00, 77.0, 60.5\n",
        "+02:00",
    ),
    "elitech text": (
        "No.    Time    Temperature°C    Humidity%RH\n1    2025-03-14 11:30:00    20.0    50.0\n"
        "2    2025-03-14 13:00:00    25.0    60.5\n",
        None,
    ),
    "govee": (
        "Timestamp for sample frequency every 1 min min,PM2.5(µg/m³), Temperature_Fahrenheit,Relative_Humidity\n"
        "2025-03-14 11:30:00,3,68,50\n2025-03-14 13:00:00,4,77,60.5\n",
        None,
    ),
    "switchbot, newest first": (
        "Date,Temperature_Celsius(℃),Absolute_Humidity(g/m³),Relative_Humidity(%),DPT_Celsius(℃)\n"
        '"Mar 14, 2025 1:00 PM",25,13.9,60.5,16.8\n"Mar 14, 2025 11:30 AM",20,8.6,50,9.3\n',
        None,
    ),
    "tinytag": (
        ",Time,1,2\nS/N,,801,801\nType,,TGU-4500,TGU-4500\nProperty,,Temperature,Humidity\n"
        "1,14 Mar 2025 11:30:00,20.000 °C,50.0 %RH\n2,14 Mar 2025 13:00:00,25.000 °C,60.5 %RH\n",
        None,
    ),
    "testo": (
        "id;Datum/Uhrzeit;Kanal 1 [°C];Kanal 2 [%rF]\n1;14.03.2025 11:30:00;20,0;50,0\n"
        "2;14.03.2025 13:00:00;25,0;60,5\n"
        "Mittelwert;;22,5;55,3\n",
        None,
    ),
    "extech": (
        "Place\tDate\tTime\tValue\tUnit\tValue\tUnit\n1\t2025/03/14\t11:30:00\t50.0\t%RH\t68.0\tDEGREE F\n"
        "2\t2025/03/14\t13:00:00\t60.5\t%RH\t25.0\tDEGREE C\n",
        None,
    ),
    "logtag": (
        "Index,Date,Elapsed Time,Time,Readings (°C),Readings (%RH)\n1,14/03/2025,00:00:00,11:30:00,20,50\n"
        "2,14/03/2025,01:30:00,13:00:00,25,60.5\n",
        None,
    ),
    "the time in three columns": (
        "Date,Time,AM/PM,Time zone,Temp (°C),RH\n14/03/2025,11:30,AM,UTC-05:00,20,50\n"
        "14/03/2025,01:00,PM,UTC-05:00,25,60.5\n",
        "-05:00",
    ),
    "kept by hand, each date once": ("Dato;Tid;Temp °C;RF %\n14.03.2025;11:30;20;50\n;13:00;25;60,5\n", None),
    "a zone above the table": (
        "Time zone: America/New_York\nTime,Temp (°C),RH\n2025-03-14 11:30,20,50\n2025-03-14 13:00,25,60.5\n",
        "-04:00",
    ),
    "iso": ("time,temp_c,rh\n2025-03-14T11:30:00+01:00,20,50\n2025-03-14T12:00:00Z,25,60.5\n", "+01:00"),
    "serial days": ("Dato\tTemperatur\tLuftfuktighet\n\t°C\t%\n45730,4791667\t20\t50\n45730,5416667\t25\t60,5\n", None),
}


def logged(*times, heading="Time,Temperature (°C)"):
    return "\n".join([heading, *(f"{each},20" for each in times)])


def instants(source):
    return [f"{datetime.fromtimestamp(each[0], UTC):%m-%d %H:%M}" for each in source.in_order(ZoneInfo("Europe/Oslo"))]


@pytest.mark.parametrize("case", LOGGERS)
def test_a_loggers_file_is_read_as_saved(saved, case):
    content, offset = LOGGERS[case]
    found = read_climate(saved(content)).to_json()
    expected = {"readings": 2, "first": "2025-03-14T11:30:00", "last": "2025-03-14T13:00:00", "utc_offset": offset}
    expected |= {"temperature_min_c": 20, "temperature_max_c": 25, "rh_min": 50, "rh_max": 60.5, "warnings": []}
    assert {key: found[key] for key in expected} == expected


def test_a_workbooks_own_dates_and_times():
    with xlsxwriter.Workbook("log.xlsx") as book:
        sheet, moment = book.add_worksheet(), datetime.fromisoformat("2025-03-04T09:15")
        sheet.write_row(0, 0, ["Date", "Time", "Temp (°C)"])
        sheet.write_datetime(1, 0, moment.date(), book.add_format({"num_format": "dd/mm/yy"}))
        sheet.write_datetime(1, 1, moment.time(), book.add_format({"num_format": "hh:mm"}))
        sheet.write(1, 2, -1.125)
    source = read_climate("log.xlsx")
    assert (source.first, source.temperature_min_c, source.rh_max) == (moment, -1.125, None)


def test_day_and_month_are_never_guessed(saved):
    file = saved(logged("03/04/2025 10:00", "03/04/2025 11:00"))
    with pytest.raises(Refusal, match=r"03/04/2025 is ambiguous.*--date-order"):
        read_climate(file)
    assert [read_climate(file, date_order=each).first.month for each in ("dmy", "mdy")] == [4, 3]
    assert read_climate(saved(logged("03/04/2025 10:00", heading="Time (mm/dd/yyyy),Temp"))).first.month == 3


@pytest.mark.parametrize(
    ("times", "last"),
    [
        (["24/11/30 10:00", "24/12/01 10:00"], date(2024, 12, 1)),
        (["24/11/19 10:00", "25/11/19 10:00"], date(2019, 11, 25)),
        (["2025-01-01 10:00", "2025-02-01 10:00", "2025-03-01 10:00"], date(2025, 3, 1)),
    ],
)
def test_the_order_in_which_dates_run_on(saved, times, last):
    source = read_climate(saved(logged(*times)))
    assert (source.last.date(), source.warnings) == (last, ())


@pytest.mark.parametrize(
    ("text", "converted"), [("%m/%d/%y", "20%m-%d-%y"), ("%d/%m/%Y", "%Y-%d-%m"), ("%d/%m/%y", "20%d-%m-%y")]
)
def test_dates_damaged_by_a_spreadsheet(saved, text, converted):
    days = [date(2019, 3, 30) + timedelta(each) for each in range(16)]
    file = saved(logged(*(f"{day.strftime(converted if day.day <= 12 else text)} 10:00" for day in days)))
    shown, repaired = read_climate(file), read_climate(file, repair_dates=True)
    assert "spreadsheet" in shown.unsettled[0]
    assert "--repair-dates" in shown.unsettled[0]
    assert (repaired.first.date(), repaired.last.date(), repaired.warnings) == (days[0], days[-1], ())


def test_a_clock_keeps_its_first_offset_unless_told(saved):
    file = saved(logged("2025-03-29 12:00", "2025-03-31 12:00"))
    assert instants(read_climate(file)) == ["03-29 11:00", "03-31 11:00"]
    assert instants(read_climate(file, timezone="Europe/Oslo")) == ["03-29 11:00", "03-31 10:00"]
    assert instants(read_climate(file, utc_offset="-03:30")) == ["03-29 15:30", "03-31 15:30"]


def test_time_running_backwards_is_settled_by_an_option(saved):
    file = saved(logged(*(f"2025-10-26 {each}" for each in ("01:45", "02:30", "02:15", "03:00"))))
    assert "backwards on line 4" in read_climate(file).unsettled[0]
    assert instants(read_climate(file, timezone="Europe/Oslo"))[1:] == ["10-26 00:30", "10-26 01:15", "10-26 02:00"]
    assert instants(read_climate(file, sort=True))[1:3] == ["10-26 00:15", "10-26 00:30"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Time,Temp,RH\n2025-03-14 10:00,20,101.5\n", "over 100 %"),
        ("Time,Temp\n2025-03-14 10:00,68\n", "--unit temperature=F"),
        ("Time,Temp (°C)\n2025-03-14 10:00,-888.88\n", "outside -40 to 80"),
        ("Time,Temp 1 (°C),Temp 2 (°C)\n2025-03-14 10:00,20,21\n", "--map temperature"),
        ("Time,Temp\n2025-03-14 10:00,20\n2025-03-14 10:00,21\n", "comes again"),
        ("Time,Temp\n2000-01-01 00:00,20\n2025-03-14 10:00,21\n", "clock was not set"),
        ("Date/Time,Unit,Value\n25-03-14 10:00,C,20\n", "--date-order ymd"),
        (logged(*(f"{'ab'[n % 2]},2025-03-14 1{n}:00" for n in range(4)), heading="Room,Time,Temp"), '"Room=a"'),
    ],
)
def test_what_looks_wrong_is_a_warning(saved, content, words):
    assert [words in each for each in read_climate(saved(content)).warnings] == [True]


def test_every_bad_row_is_named_at_once(saved):
    rows = ["2025-03-14 10:00,warm", "2025-03-14 10:10,20", "2025-02-30 10:20,20", "soon,20", "2025-03-14 25:00,20"]
    with pytest.raises(Refusal) as refused:
        read_climate(saved("\n".join(["Time,Temp", *rows, "2025-03-14 11:00,20,5"])))
    assert [each.split(",")[1].split(":")[0] for each in str(refused.value).splitlines()] == [
        f" line {line}" for line in (2, 4, 5, 6, 7)
    ]


def test_a_long_file_tells_its_progress(saved):
    told, start = [], datetime.fromisoformat("2025-01-01")
    times = (start + timedelta(minutes=each) for each in range(5100))
    assert read_climate(saved(logged(*times)), progress=lambda *each: told.append(each)).readings == 5100
    assert told == [("Reading", 5000, 5100)]
