"""The words that railwaymen write, in both languages, under what each means."""

MEANINGS = {
    # What sort of thing a number names
    "signal": "signal, signals, sig, sigs, sgl, सिगनल, सिग्नल, सिगनलों, संकेत",
    "point": "point, points, pt, pts, p, crossover, cross over, xover, turnout, ds, derailing switch, "
    "कांटा, कांटे, कांटों, प्वाइंट, पॉइंट, प्वाइंट्स, पाइंट, क्रॉसओवर",
    "gate": "gate, gates, g, lc, l c, lcs, lcg, lx, l x, l xing, lxing, xing, level crossing, "
    "level crossings, फाटक, फाटकों, समपार, गेट, एलसी, एल सी, एलएक्स, एल एक्स, लेवल क्रॉसिंग",
    "track": "track, tracks, track circuit, tc, t c, axle counter, ट्रैक, ट्रैक सर्किट, रेलपथ परिपथ, "
    "एक्सल काउंटर, धुरा गणक",
    "line": "line, lines, l, ln, road, rd, लाइन, लाईन, लाइनों, रोड, एल",
    "crank": "crank handle, crank, क्रैंक हैंडल, क्रेंक हैंडिल, क्रैंक हैंडिल",
    "km": "km, kms, k m, kilometre, kilometer, किमी, कि मी, किलोमीटर",
    # What describes a signal or a line
    "up": "up, अप",
    "down": "down, dn, dwn, डाउन, डाऊन",
    "home": "home, होम, आगमन, निकट",
    "starter": "starter, str, स्टार्टर, प्रस्थान",
    "advanced": "advanced starter, advance starter, adv starter, adv str, advanced, advance, adv, lss, "
    "last stop, अग्रिम प्रस्थान, अग्रिम, एडवांस स्टार्टर, एडवांस्ड स्टार्टर, एडवांस, अंतिम रोक",
    "distant": "distant, डिस्टेंट, दूरस्थ",
    "shunt": "shunt, शंट",
    "calling_on": "calling on, callingon, call on, कॉलिंग ऑन, बुलावा",
    "automatic": "automatic, automatics, auto, स्वचालित, स्वचल, ऑटोमैटिक, ऑटोमेटिक, ऑटो",
    "semi": "semi automatic, semi auto, semiautomatic, अर्ध स्वचालित, अर्द्ध स्वचालित, अर्धस्वचालित, अर्ध स्वचल, "
    "सेमी ऑटोमैटिक",
    "modified": "modified semi automatic, modified semi auto, modified automatic, modified, "
    "संशोधित अर्ध स्वचालित, संशोधित अर्द्ध स्वचालित, संशोधित अर्धस्वचालित, संशोधित अर्ध स्वचल, संशोधित, मॉडिफाइड",
    "main": "main, main line, mainline, ml, m l, मेन, मेन लाइन, मुख्य, मुख्य लाइन",
    "loop": "loop, loop line, लूप, लूप लाइन",
    "N": "normal, nor, norm, नॉर्मल, सामान्य",
    "R": "reverse, reversed, rev, रिवर्स, विपरीत",
    # What joins
    "and": "and, और, व, एवं, तथा",
    "to": "to, till, upto, up to, से",
    "at": "at, @, पर",
    "not": "not, except, without, नहीं, छोड़कर, बिना",
    "number": "no, nos, number, numbers, num, #, №, सं, संख्या, नं, नंबर, न, क्रमांक",
    "junction": "jn, jnc, jct, junction, station, stn, जं, जंक्शन, स्टेशन",
}
NONE = "nil, nill, none, no, na, n a, not, nothing, x, xx, xxx, नहीं, निल, शून्य, कोई नहीं, nahi, nahin"
# How Hindi spells out A to Z.
LETTERS = "ए बी सी डी ई एफ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई जेड"
MONTHS = (
    "january जनवरी, february फरवरी, march मार्च, april अप्रैल, may मई, june जून, july जुलाई, august अगस्त, "
    "september सितंबर, october अक्टूबर अक्तूबर, november नवंबर, december दिसंबर"
)
# Parts of words, for each of the telephones on which line clear may be taken.
TELEPHONES = {
    "block": "block ब्लॉक ब्लाक",
    "station": "station stn स्टेशन",
    "railway": "railway rly bsnl auto cug mobile landline रेलवे बीएसएनएल ऑटो मोबाइल",
    "control": "control कंट्रोल कन्ट्रोल नियंत्र",
    "vhf": "vhf walkie radio wireless वीएचएफ वॉकी वाकी",
}
RAILWAY = ("railway", "railways", "rly", "ry", "zone", "रेलवे", "रेल्वे", "रेल")
