"""What the prose of a register plainly says: a failure's nature, a reason, a person's post."""

from app.layout.writing.clues import Clues
from app.layout.writing.tokens import says_none
from app.rules import register_list as books
from app.rules.natures import NATURES

_NOT = "not, no, cannot, never, unable, नहीं, न, nahi, nahin"
_FAILED = "fail*, dead, defect*, fault*, out of order, not work*, फेल*, विफल*, खराब*, खराबी, काम नहीं, kharab"
_POINT = "point*, कांट*, प्वाइंट*, पॉइंट*"
_TRACK = "track, tracks, tc, ट्रैक, रेलपथ"
_LAMP = "lamp*, bulb*, light*, led, बल्ब, बत्ती, बत्तियां, लैंप, रोशनी"
_OUT = f"fus*, out, blown, burnt, extinguish*, फ्यूज, बुझ*, {_NOT}, {_FAILED}"
_GATE = "gate, barrier*, boom*, lc, फाटक, समपार, बैरियर, गेट, बूम"
_STUCK = "stuck, stick*, jam*, अटक*, फंस*, चिपक*, जाम"

NATURE = Clues(
    {
        "on": "not clear, not clearing, not cleared, not lower*, not come off, not coming off, "
        "not taken off, not be taken off, not take off, not taking off, not going off, not go off, not off, "
        "failed to clear, fails to clear, ऑफ नहीं, ऑफ न, हरा नहीं, लोअर नहीं, off nahi*;"
        f"stay*, remain*, {_STUCK}, रहा, रहता + at on, red, at danger, ऑन, लाल",
        "went_back": "went back, gone back, goes back, flew back, flown back, fly back, flying back, "
        "dropped back, reverted; अपने आप, स्वतः + ऑन, लाल",
        "signal": f"signal, starter, home, सिगनल, सिग्नल + {_FAILED}",  # which says nothing of how
        "lamp": f"{_LAMP}, aspect + {_OUT}",
        "dark": "blank, dark, ब्लैंक, बुझा",
        "indicator": f"route indicator, इंडीकेटर, रूट संकेतक + {_OUT}",
        "bobbing": "bob*, flicker*, unsteady, बॉबिंग, झिलमिल*, बार बार",
        "off": f"stay*, remain*, {_STUCK}, रहा, रहता + at off, off position, green, ऑफ पर, ऑफ में, हरा;"
        "stuck off, stays off, not go back, not going back, not return*, not be put back, ऑन नहीं",
        "detection": f"detect*, डिटेक्*, डिटेक्शन + {_NOT}, lost, lose*, loss, {_FAILED}; flash*, फ्लैश*;"
        f"out of correspondence; {_POINT} + {_FAILED}, no indication, संकेत नहीं",
        "obstructed": f"{_POINT} + {_FAILED}, {_STUCK}, obstruct*, burst, अवरुद्ध, not set*, सेट नहीं, नहीं चल*;"
        "not mov*, not throw*, not go over, not going over, obstructed",
        "disconnected": "disconnect*, वियोजन, वियोजित, डिस्कनेक्*",
        "occupied": f"{_TRACK} + {_FAILED}, red, drop*, लाल; show*, read*, false*, दिखा*, दर्शा* + occup*, "
        "ऑक्यूपाइड, घिरा, अवरुद्ध",
        "counter": f"miscount*; axle, bpac, एक्सल, धुरा + {_FAILED}, occup*, error, reset, गलत, रीसेट",
        "sub_route": "not releas*, रिलीज नहीं, मुक्त नहीं; route, रूट + "
        f"{_STUCK}, held, stay*, remain*; stays locked, stayed locked",
        "bulb": f"bulb*, strip, panel lamp, बल्ब, पट्टी + {_OUT}",
        "button": f"button*, बटन + {_STUCK}, {_FAILED}, दबा",
        "barrier": f"{_GATE} + {_FAILED}, not lock*, not clos*, broken, लॉक नहीं, बंद नहीं, टूट*",
        "key": f"key, चाबी, चाभी + {_NOT}, {_FAILED}, {_STUCK}",
        "telephone": f"telephone*, phone*, टेलीफोन, फोन + {_NOT}, {_FAILED}, बंद",
        "instrument": f"instrument, block panel, ufsbi, यंत्र, उपकरण + {_FAILED}, बंद;block failure, ब्लॉक विफल*",
        "signals": f"all, सभी, सब + signals, सिगनल, सिग्नल + {_FAILED}, red, at on, लाल, ऑन; prolonged",
        "direction": f"direction, दिशा + {_NOT}, {_FAILED}",
        "communication": f"communicat*, संचार + {_NOT}, {_FAILED}, lost, interrupt*, बंद, ठप, भंग",
        "supply": f"power, suppl*, mains, बिजली, सप्लाई, पावर + {_NOT}, {_FAILED}, lost, बंद, गई",
    },
    NATURES,
)

REASON = Clues(
    {
        "emergency": "emergency, आपात*",
        "cancelled": "cancel*, put back, रद्द, निरस्त*, कैंसिल*",
        "unreleased": "not releas*, stayed locked, रिलीज नहीं, मुक्त नहीं",
        "called_on": "called on, calling on, call on, कॉलिंग ऑन, बुलावा",
        "miscount": f"miscount*; axle, एक्सल, धुरा + {_FAILED}, reset, रीसेट",
        "cranking": "by hand, crank*, manual*, हाथ से, क्रैंक, क्रेंक",
        "maintenance": "maintenance, testing, अनुरक्षण, रख रखाव, रखरखाव, मेंटेनेंस",
        "failure": _FAILED,
    },
    books.REASONS,
)

# A "maintainer" is any of the signal department from a technician upward (the relay room's key needs that).
POST = Clues(
    {
        "maintainer": "maintainer, esm, msm, technician, tech, signal inspector, sse, je, si, csi, "
        "अनुरक्षक, मेंटेनर, ईएसएम, टेक्नीशियन, तकनीशियन, सिगनल निरीक्षक",
        "department": "s t, snt, signal staff, signal department, सिगनल विभाग, सिगनल कर्मचारी",
        "control": "control, controller, scor, scr, ctrl, कंट्रोल, कंट्रोलर, नियंत्रक",
        "master": "sm, asm, ss, station master, स्टेशन मास्टर, स्टे मा, स्टेशन अधीक्षक",
        "fog": "fog, signalman, signalmen, फॉग, फाग, कुहासा, सिगनलमैन",
        "hand": "porter*, pointsm*, points man, gatem*, gate man, gangm*, trackm*, helper*, khalasi*, "
        "sweeper*, पोर्टर, कांटावाला, कांटेवाला, प्वाइंट्समैन, फाटकवाला, गेटमैन, गैंगमैन, हेल्पर, खलासी",
        "crew": "loco pilot, lp, driver, guard, train manager, लोको पायलट, चालक, गार्ड",
        "outsider": "contractor, vendor, passenger, ठेकेदार, यात्री",
    },
    {"maintainer": books.MAINTAINER, "fog": books.FOG_SIGNALMEN},
)

DIARY = Clues(
    {
        "tested": f"{_POINT} + both ways, दोनों ओर; {_POINT} + normal, नॉर्मल + reverse, रिवर्स",
        "arrived": "arrived, आ गई, आ गयी, पहुंच गई, पहुंच गयी",
    },
    {"tested": books.POINTS_TESTED},
)

REMARK = Clues(
    {
        "withdrawn": "entered in error, written in error, entered by mistake, written by mistake, "
        "wrong entry, duplicate entry, entry cancelled, cancelled entry; प्रविष्टि, दर्ज + गलती से, भूल से;"
        "प्रविष्टि रद्द"
    },
    {"withdrawn": books.IN_ERROR},
)

# Station working rules call the counters by what they count.
COUNTER = Clues(
    {
        "COGGN": "calling on, call on, कॉलिंग ऑन",
        "EGGN": "replacement, put back, रिप्लेसमेंट",
        "EUUYN": "route, रूट + cancel*, कैंसीलेशन, निरस्त*",
        "EUYN": "route, section, रूट + release, रिलीज",
        "OYN": "overlap, ओवरलैप",
        "EWN": "emergency point, आपात कांटा",
        "RESET": "reset, axle, रीसेट, एक्सल",
        "CANCEL": "cancel*, रद्द",
    },
    {},
)

_NOBODY = Clues({"nobody": "nobody, no one, कोई नहीं, किसी को नहीं, कुछ नहीं"}, {})


def is_nil(text: str) -> bool:
    """The whole cell says that there is nothing. "No light" says something."""
    words = len(text.split())
    return (words == 1 and says_none(text)) or (words <= 3 and bool(_NOBODY.said_by(text)))
