<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi_IN" sourcelanguage="en_US">
<context>
    <name>StationMaster</name>
    <message>
        <source>&apos;{word}&apos; is a word too many; write: {usage}</source>
        <translation>&apos;{word}&apos; फालतू शब्द है; ऐसे लिखें: {usage}</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is not a number of beats</source>
        <translation>&apos;{word}&apos; बीट की संख्या नहीं है</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is not a number of seconds</source>
        <translation>&apos;{word}&apos; सेकंड की संख्या नहीं है</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is not a private number</source>
        <translation>&apos;{word}&apos; प्राइवेट नम्बर नहीं है</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; should be written as FIELD=VALUE</source>
        <translation>&apos;{word}&apos; को FIELD=VALUE के रूप में लिखें</translation>
    </message>
    <message>
        <source>[struck out: {text}]</source>
        <translation>[काटा गया: {text}]</translation>
    </message>
    <message>
        <source>A bank of sand that stops a train which overruns the starter.</source>
        <translation>रेत का ढेर, जो प्रस्थान सिगनल से आगे निकल गई गाड़ी को रोकता है।</translation>
    </message>
    <message>
        <source>A button has been down too long. Press Esc to let go of it.</source>
        <translation>कोई बटन बहुत देर से दबा है। छोड़ने के लिए Esc दबाएं।</translation>
    </message>
    <message>
        <source>a calling-on signal needs a home or starter with a track section in rear</source>
        <translation>कॉलिंग-ऑन सिगनल के लिए ऐसा होम या प्रस्थान सिगनल चाहिए जिसके पीछे ट्रैक सेक्शन हो</translation>
    </message>
    <message>
        <source>a derailing switch has only one end, A</source>
        <translation>डिरेलिंग स्विच का एक ही सिरा होता है, A</translation>
    </message>
    <message>
        <source>a form can be handed to {train} only while it stands at the station</source>
        <translation>{train} को फार्म तभी दिया जा सकता है जब वह स्टेशन पर खड़ी हो</translation>
    </message>
    <message>
        <source>a gate needs either at, or toward and km</source>
        <translation>फाटक के लिए या तो at लिखें, या toward और km</translation>
    </message>
    <message>
        <source>a gate on the panel must lie inside one track section</source>
        <translation>पैनल का फाटक एक ही ट्रैक सेक्शन के भीतर होना चाहिए</translation>
    </message>
    <message>
        <source>a local condition forbids it while {route} is set</source>
        <translation>{route} सेट रहते स्थानीय शर्त के अनुसार यह मना है</translation>
    </message>
    <message>
        <source>a name has up to 20 letters, digits, / or _</source>
        <translation>नाम में अधिकतम 20 अक्षर, अंक, / या _ हो सकते हैं</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>उद्धरण चिह्न बंद नहीं किया गया है</translation>
    </message>
    <message>
        <source>A short line with a buffer stop, away from the other lines.</source>
        <translation>दूसरी लाइनों से अलग, बफर स्टॉप वाली छोटी लाइन।</translation>
    </message>
    <message>
        <source>a train has entered the route {route}, and {track} reads occupied; if the section is really clear, free it with EUYN</source>
        <translation>गाड़ी रूट {route} में आ चुकी है और {track} घिरा दिख रहा है; सेक्शन सचमुच साफ हो तो उसे EUYN से रिलीज करें</translation>
    </message>
    <message>
        <source>a train is too near gate {gate}</source>
        <translation>गाड़ी फाटक {gate} के बहुत पास है</translation>
    </message>
    <message>
        <source>a value is nested too deeply, or is too long</source>
        <translation>किसी मान में कोष्ठकों के बहुत अधिक स्तर हैं, या वह बहुत लम्बा है</translation>
    </message>
    <message>
        <source>a word is missing; write: {usage}</source>
        <translation>एक शब्द छूट गया है; ऐसे लिखें: {usage}</translation>
    </message>
    <message>
        <source>Acknowledge button</source>
        <translation>पावती बटन</translation>
    </message>
    <message>
        <source>Acknowledge lamp</source>
        <translation>पावती की बत्ती</translation>
    </message>
    <message>
        <source>Acknowledge the bell from {station} by repeating it.</source>
        <translation>{station} की घंटी दोहराकर उसकी पावती दें।</translation>
    </message>
    <message>
        <source>Acknowledge the buzzer of the {station} panel.</source>
        <translation>{station} के ब्लॉक पैनल के बजर की पावती दें।</translation>
    </message>
    <message>
        <source>advanced starter</source>
        <translation>अग्रिम प्रस्थान सिगनल</translation>
    </message>
    <message>
        <source>Advanced starter signal {name}</source>
        <translation>अग्रिम प्रस्थान सिगनल {name}</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>अलार्म</translation>
    </message>
    <message>
        <source>All gear</source>
        <translation>सभी उपकरण</translation>
    </message>
    <message>
        <source>All lamps dead</source>
        <translation>सभी बत्तियां खराब</translation>
    </message>
    <message>
        <source>Amend entry</source>
        <translation>प्रविष्टि सुधारें</translation>
    </message>
    <message>
        <source>Amend entry No. {serial}</source>
        <translation>प्रविष्टि सं. {serial} सुधारें</translation>
    </message>
    <message>
        <source>Another program is writing to {file}. Close it and try again.</source>
        <translation>कोई दूसरा प्रोग्राम {file} में लिख रहा है। उसे बंद करके फिर कोशिश करें।</translation>
    </message>
    <message>
        <source>Answer my bell, holding PB2, so that I can turn my handle.</source>
        <translation>PB2 दबाए रखकर मेरी घंटी का जवाब दें, ताकि मैं हैंडल घुमा सकूं।</translation>
    </message>
    <message>
        <source>Answer the bell from {station}, holding PB2 to free his handle.</source>
        <translation>PB2 दबाए रखकर {station} की घंटी का जवाब दें, ताकि उनका हैंडल रिलीज हो।</translation>
    </message>
    <message>
        <source>As soon as I have done this job.</source>
        <translation>यह काम पूरा करते ही जाता हूं।</translation>
    </message>
    <message>
        <source>Ask Control for its orders for {train}.</source>
        <translation>कंट्रोल से {train} के लिए आदेश लें।</translation>
    </message>
    <message>
        <source>Ask me for line clear on the telephone first.</source>
        <translation>पहले टेलीफोन पर मुझसे लाइन क्लियर मांगें।</translation>
    </message>
    <message>
        <source>Ask your guard whether the train has arrived complete.</source>
        <translation>अपने गार्ड से पूछें कि गाड़ी पूरी आ गई है या नहीं।</translation>
    </message>
    <message>
        <source>Ask {station} for line clear for {train}.</source>
        <translation>{station} से {train} का लाइन क्लियर मांगें।</translation>
    </message>
    <message>
        <source>At site</source>
        <translation>मौके पर</translation>
    </message>
    <message>
        <source>At {signal}, waiting for the hand signal</source>
        <translation>{signal} पर, हैंड सिगनल का इंतजार</translation>
    </message>
    <message>
        <source>At {station}; line clear given</source>
        <translation>{station} पर; लाइन क्लियर दिया</translation>
    </message>
    <message>
        <source>At {station}; needs line clear</source>
        <translation>{station} पर; लाइन क्लियर चाहिए</translation>
    </message>
    <message>
        <source>Authorities issued</source>
        <translation>जारी प्राधिकार</translation>
    </message>
    <message>
        <source>Axle counter had miscounted</source>
        <translation>एक्सल काउंटर ने गलत गिना था</translation>
    </message>
    <message>
        <source>Axle counter miscounts</source>
        <translation>एक्सल काउंटर गलत गिनता है</translation>
    </message>
    <message>
        <source>Axle counter reset for section {track}</source>
        <translation>सेक्शन {track} के एक्सल काउंटर का रीसेट</translation>
    </message>
    <message>
        <source>Axle counter reset key. Use it with a line&apos;s reset button, once you have seen the line clear.</source>
        <translation>एक्सल काउंटर की रीसेट चाबी। लाइन साफ देख लेने के बाद इसे उस लाइन के रीसेट बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Axle counters</source>
        <translation>एक्सल काउंटर</translation>
    </message>
    <message>
        <source>Ballast between tongue rail and stock rail</source>
        <translation>टंग रेल और स्टॉक रेल के बीच गिट्टी थी</translation>
    </message>
    <message>
        <source>Beat {code} on {button}.</source>
        <translation>{button} से {code} बीट दें।</translation>
    </message>
    <message>
        <source>Begin a new shift</source>
        <translation>नई पाली शुरू करें</translation>
    </message>
    <message>
        <source>Begin a new shift at</source>
        <translation>नई पाली इस समय से शुरू करें</translation>
    </message>
    <message>
        <source>Bell button</source>
        <translation>घंटी का बटन</translation>
    </message>
    <message>
        <source>Bell codes</source>
        <translation>घंटी कोड</translation>
    </message>
    <message>
        <source>bell {code}: {meaning}</source>
        <translation>घंटी {code}: {meaning}</translation>
    </message>
    <message>
        <source>Between dates</source>
        <translation>इन तारीखों के बीच</translation>
    </message>
    <message>
        <source>Blank: no train has entered the block section.</source>
        <translation>खाली: ब्लॉक खंड में किसी गाड़ी ने प्रवेश नहीं किया है।</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ब्लॉक</translation>
    </message>
    <message>
        <source>Block axle counter reset</source>
        <translation>ब्लॉक एक्सल काउंटर का रीसेट</translation>
    </message>
    <message>
        <source>Block bell</source>
        <translation>ब्लॉक घंटी</translation>
    </message>
    <message>
        <source>Block handle, now at: {position}</source>
        <translation>ब्लॉक हैंडल, अभी की स्थिति: {position}</translation>
    </message>
    <message>
        <source>Block instrument for {name}</source>
        <translation>{name} का ब्लॉक यंत्र</translation>
    </message>
    <message>
        <source>Block sections</source>
        <translation>ब्लॉक खंड</translation>
    </message>
    <message>
        <source>Bond renewed and section tested</source>
        <translation>बॉन्ड बदलकर सेक्शन की जांच की</translation>
    </message>
    <message>
        <source>Booked stop on line {line}</source>
        <translation>लाइन {line} पर निर्धारित ठहराव</translation>
    </message>
    <message>
        <source>Bulb replaced</source>
        <translation>बल्ब बदला</translation>
    </message>
    <message>
        <source>Burst by a train</source>
        <translation>गाड़ी से बर्स्ट हुआ</translation>
    </message>
    <message>
        <source>Button</source>
        <translation>बटन</translation>
    </message>
    <message>
        <source>button</source>
        <translation>बटन</translation>
    </message>
    <message>
        <source>Button held alarm</source>
        <translation>बटन दबा रहने का अलार्म</translation>
    </message>
    <message>
        <source>Button {name}</source>
        <translation>बटन {name}</translation>
    </message>
    <message>
        <source>Buttons</source>
        <translation>बटन</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>बजर</translation>
    </message>
    <message>
        <source>Call attention</source>
        <translation>ध्यान दें</translation>
    </message>
    <message>
        <source>Calling at {halt}</source>
        <translation>{halt} पर ठहरी है</translation>
    </message>
    <message>
        <source>calling-on</source>
        <translation>कॉलिंग-ऑन</translation>
    </message>
    <message>
        <source>Calling-on at {name}. Press a route button, or Esc.</source>
        <translation>{name} पर कॉलिंग-ऑन। रूट बटन दबाएं, या Esc।</translation>
    </message>
    <message>
        <source>Calling-on button. Press the signal&apos;s button, then this, then the route button.</source>
        <translation>कॉलिंग-ऑन बटन। पहले सिगनल का बटन, फिर यह, फिर रूट बटन दबाएं।</translation>
    </message>
    <message>
        <source>Calling-on signal {name}</source>
        <translation>कॉलिंग-ऑन सिगनल {name}</translation>
    </message>
    <message>
        <source>Calling-on: the signal&apos;s button, then COGGN, then the route button.</source>
        <translation>कॉलिंग-ऑन: सिगनल का बटन, फिर COGGN, फिर रूट बटन।</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रहने दें</translation>
    </message>
    <message>
        <source>Cancel button</source>
        <translation>रद्द करने का बटन</translation>
    </message>
    <message>
        <source>Cancel co-operation button</source>
        <translation>रद्द करने में सहयोग का बटन</translation>
    </message>
    <message>
        <source>Cancel co-operation lamp</source>
        <translation>रद्द करने में सहयोग की बत्ती</translation>
    </message>
    <message>
        <source>Cancel lamp</source>
        <translation>रद्द करने की बत्ती</translation>
    </message>
    <message>
        <source>Cancel the line clear of {station}.</source>
        <translation>{station} का लाइन क्लियर रद्द करें।</translation>
    </message>
    <message>
        <source>Cancel the line clear. Private number {number}.</source>
        <translation>लाइन क्लियर रद्द करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Cancel, or signal given in error</source>
        <translation>रद्द करें, या संकेत गलती से दिया</translation>
    </message>
    <message>
        <source>cannot be read: {why}</source>
        <translation>पढ़ी नहीं जा सकती: {why}</translation>
    </message>
    <message>
        <source>Cannot write {file}: {cause}</source>
        <translation>{file} लिखी नहीं जा सकती: {cause}</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>कारण</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>विकल्प</translation>
    </message>
    <message>
        <source>Choose a code by its meaning, and it is sent for you.</source>
        <translation>अर्थ देखकर कोड चुनें, वह अपने आप भेज दिया जाएगा।</translation>
    </message>
    <message>
        <source>Choose a train</source>
        <translation>गाड़ी चुनें</translation>
    </message>
    <message>
        <source>Clamp and padlock it, with the pointsman</source>
        <translation>कांटावाले के साथ जाकर क्लैम्प और पैडलॉक करें</translation>
    </message>
    <message>
        <source>Clear a fault</source>
        <translation>खराबी हटाएं</translation>
    </message>
    <message>
        <source>Clear the fault</source>
        <translation>यह खराबी हटाएं</translation>
    </message>
    <message>
        <source>Click here to turn the handle to this position.</source>
        <translation>हैंडल को इस स्थिति में घुमाने के लिए यहां क्लिक करें।</translation>
    </message>
    <message>
        <source>Click in turn: {buttons}</source>
        <translation>बारी-बारी से क्लिक करें: {buttons}</translation>
    </message>
    <message>
        <source>Click it and it stays down: your next bell code then frees the handle at the other end.</source>
        <translation>क्लिक करने पर यह दबा रहता है: तब आपके अगले घंटी कोड से दूसरे छोर का हैंडल रिलीज होता है।</translation>
    </message>
    <message>
        <source>Click Next event, or a faster speed.</source>
        <translation>&apos;अगली घटना&apos; पर क्लिक करें, या गति बढ़ाएं।</translation>
    </message>
    <message>
        <source>Click PB2, then beat {code} on {button}.</source>
        <translation>PB2 पर क्लिक करें, फिर {button} से {code} बीट दें।</translation>
    </message>
    <message>
        <source>Click the key, ringed in amber at the top of the panel.</source>
        <translation>पैनल में ऊपर, पीले घेरे वाली चाबी पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Click the place ringed in amber.</source>
        <translation>पीले घेरे वाली जगह पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Click {button}.</source>
        <translation>{button} पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>बंद करें</translation>
    </message>
    <message>
        <source>Close entry</source>
        <translation>प्रविष्टि बंद करें</translation>
    </message>
    <message>
        <source>Close entry No. {serial}</source>
        <translation>प्रविष्टि सं. {serial} बंद करें</translation>
    </message>
    <message>
        <source>Close the gate for {train}. Private number {number}.</source>
        <translation>{train} के लिए फाटक बंद करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>बंद</translation>
    </message>
    <message>
        <source>Closed and locked for {train}. Private number {number}.</source>
        <translation>{train} के लिए फाटक बंद और लॉक है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Co-operate to reset the axle counter. Private number {number}.</source>
        <translation>एक्सल काउंटर रीसेट करने में सहयोग दें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Collar on {button}</source>
        <translation>{button} पर कॉलर</translation>
    </message>
    <message>
        <source>Come with me: we will clamp and padlock point {point}.</source>
        <translation>मेरे साथ चलें: कांटा {point} क्लैम्प और पैडलॉक करना है।</translation>
    </message>
    <message>
        <source>Coming from {station} at {speed} km/h</source>
        <translation>{station} से आ रही, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>command</source>
        <translation>कमांड</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>विरोधी रूट</translation>
    </message>
    <message>
        <source>Contacts adjusted and point tested both ways</source>
        <translation>कॉन्टैक्ट ठीक कर कांटा दोनों ओर चलाकर जांचा</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>कंट्रोल</translation>
    </message>
    <message>
        <source>Control relay contact open</source>
        <translation>कंट्रोल रिले का कॉन्टैक्ट खुला था</translation>
    </message>
    <message>
        <source>Control table of {station}</source>
        <translation>{station} का कंट्रोल टेबल</translation>
    </message>
    <message>
        <source>Copies what this shift&apos;s log shows for the gear. What you have typed is kept.</source>
        <translation>इस पाली के लॉग में उपकरण के बारे में जो दर्ज है, वह भर जाता है। आपका लिखा बना रहता है।</translation>
    </message>
    <message>
        <source>Correct.</source>
        <translation>सही है।</translation>
    </message>
    <message>
        <source>Counter of axle counter resets</source>
        <translation>एक्सल काउंटर के रीसेट गिनने का काउंटर</translation>
    </message>
    <message>
        <source>Counter of button {name}</source>
        <translation>बटन {name} का काउंटर</translation>
    </message>
    <message>
        <source>Counter of cancellations</source>
        <translation>रद्दीकरण का काउंटर</translation>
    </message>
    <message>
        <source>Counter of crank handle releases</source>
        <translation>क्रैंक हैंडल रिलीज का काउंटर</translation>
    </message>
    <message>
        <source>Counter of switch {name}</source>
        <translation>स्विच {name} का काउंटर</translation>
    </message>
    <message>
        <source>Counter reset and tested</source>
        <translation>काउंटर रीसेट कर जांच की</translation>
    </message>
    <message>
        <source>crank handle {handle} has already been asked for</source>
        <translation>क्रैंक हैंडल {handle} पहले ही मांगा जा चुका है</translation>
    </message>
    <message>
        <source>crank handle {handle} is already locked in</source>
        <translation>क्रैंक हैंडल {handle} पहले से अंदर लॉक है</translation>
    </message>
    <message>
        <source>Crank handle {handle} is locked. Release it: {handle} with GBN.</source>
        <translation>क्रैंक हैंडल {handle} लॉक है। उसे रिलीज करें: GBN के साथ {handle}</translation>
    </message>
    <message>
        <source>crank handle {handle} is still out with the pointsman</source>
        <translation>क्रैंक हैंडल {handle} अभी कांटावाले के पास है</translation>
    </message>
    <message>
        <source>crank handle {handle} of point {point} is not locked in</source>
        <translation>कांटा {point} का क्रैंक हैंडल {handle} अंदर लॉक नहीं है</translation>
    </message>
    <message>
        <source>Crank handle {name}, for points {points}</source>
        <translation>क्रैंक हैंडल {name}, कांटा {points} के लिए</translation>
    </message>
    <message>
        <source>Crank point {point} to {position}.</source>
        <translation>कांटा {point} को क्रैंक हैंडल से {position} करें।</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Daido tokenless block instrument for the section to {name}</source>
        <translation>{name} खंड का डायडो टोकनलेस ब्लॉक यंत्र</translation>
    </message>
    <message>
        <source>Dark: a signal or its control is not normal.</source>
        <translation>बुझी: कोई सिगनल या उसका कंट्रोल नॉर्मल नहीं है।</translation>
    </message>
    <message>
        <source>Dark: neither a route nor a train shows here.</source>
        <translation>बुझी: यहां न रूट दिख रहा है, न गाड़ी।</translation>
    </message>
    <message>
        <source>Dark: no cancellation is running.</source>
        <translation>बुझी: कुछ रद्द नहीं हो रहा है।</translation>
    </message>
    <message>
        <source>Dark: no co-operation is being given.</source>
        <translation>बुझी: सहयोग नहीं दिया जा रहा है।</translation>
    </message>
    <message>
        <source>Dark: no lamp is lit. A loco pilot must take it as the most restrictive aspect.</source>
        <translation>बुझा: कोई बत्ती नहीं जल रही। लोको पायलट को इसे सबसे प्रतिबंधित संकेत मानना है।</translation>
    </message>
    <message>
        <source>Dark: no route from this signal is locked.</source>
        <translation>बुझी: इस सिगनल का कोई रूट लॉक नहीं है।</translation>
    </message>
    <message>
        <source>Dark: no route locks the point.</source>
        <translation>बुझी: कांटा किसी रूट में लॉक नहीं है।</translation>
    </message>
    <message>
        <source>Dark: the block instrument holds this signal at on.</source>
        <translation>बुझी: ब्लॉक यंत्र ने इस सिगनल को &apos;ऑन&apos; में रोक रखा है।</translation>
    </message>
    <message>
        <source>Dark: the calling-on signal is on.</source>
        <translation>बुझा: कॉलिंग-ऑन सिगनल &apos;ऑन&apos; है।</translation>
    </message>
    <message>
        <source>Dark: the section is in use.</source>
        <translation>बुझी: खंड प्रयोग में है।</translation>
    </message>
    <message>
        <source>Dark: there is no alarm.</source>
        <translation>बुझी: कोई अलार्म नहीं है।</translation>
    </message>
    <message>
        <source>Dark: there is no line clear this way.</source>
        <translation>बुझी: इस दिशा में लाइन क्लियर नहीं है।</translation>
    </message>
    <message>
        <source>Dark: there is nothing to acknowledge.</source>
        <translation>बुझी: कोई पावती बाकी नहीं है।</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>दिनांक</translation>
    </message>
    <message>
        <source>dead end</source>
        <translation>डेड एंड</translation>
    </message>
    <message>
        <source>Detection contacts out of adjustment</source>
        <translation>डिटेक्शन कॉन्टैक्ट की सेटिंग बिगड़ी थी</translation>
    </message>
    <message>
        <source>Disabled after an accident</source>
        <translation>दुर्घटना के बाद चलने में असमर्थ</translation>
    </message>
    <message>
        <source>distant</source>
        <translation>डिस्टेंट</translation>
    </message>
    <message>
        <source>Distant signal {name}</source>
        <translation>डिस्टेंट सिगनल {name}</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>हो गया</translation>
    </message>
    <message>
        <source>double yellow</source>
        <translation>दो पीले</translation>
    </message>
    <message>
        <source>Double yellow: proceed, and be ready to pass the next signal at restricted speed.</source>
        <translation>दो पीले: आगे बढ़ें, और अगला सिगनल प्रतिबंधित गति से पार करने को तैयार रहें।</translation>
    </message>
    <message>
        <source>DOWN</source>
        <translation>डाउन</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>डाउन</translation>
    </message>
    <message>
        <source>Drop to 1× when someone rings</source>
        <translation>घंटी आने पर गति 1× कर दें</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>समय</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>अवधि</translation>
    </message>
    <message>
        <source>Each click is one beat, and the code goes when you pause. One click answers the buzzer.</source>
        <translation>हर क्लिक एक बीट है; आपके रुकते ही कोड चला जाता है। एक क्लिक से बजर की पावती हो जाती है।</translation>
    </message>
    <message>
        <source>Each click is one beat. The code goes when you pause.</source>
        <translation>हर क्लिक एक बीट है। आपके रुकते ही कोड चला जाता है।</translation>
    </message>
    <message>
        <source>Emergency overlap release. Press it with the route button once the train is in.</source>
        <translation>आपात ओवरलैप रिलीज। गाड़ी के आ जाने पर इसे रूट बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Emergency point button. With a point&apos;s button, it throws a point whose track circuit has failed. First see for yourself that nothing stands on the point.</source>
        <translation>आपात कांटा बटन। कांटे के बटन के साथ दबाने पर वह कांटा चलता है जिसका ट्रैक सर्किट खराब है। पहले स्वयं देख लें कि कांटे पर कुछ खड़ा नहीं है।</translation>
    </message>
    <message>
        <source>Emergency section release. With a point&apos;s or a signal&apos;s button, it frees one section that has stayed locked behind a train.</source>
        <translation>आपात सेक्शन रिलीज। कांटे या सिगनल के बटन के साथ दबाने पर गाड़ी के पीछे लॉक रह गया एक सेक्शन रिलीज होता है।</translation>
    </message>
    <message>
        <source>Emergency signal button. With a signal&apos;s button, it puts that signal back to on.</source>
        <translation>आपात सिगनल बटन। सिगनल के बटन के साथ दबाने पर वह सिगनल वापस &apos;ऑन&apos; हो जाता है।</translation>
    </message>
    <message>
        <source>EMU</source>
        <translation>ई.एम.यू.</translation>
    </message>
    <message>
        <source>Enter in the book</source>
        <translation>पुस्तिका में दर्ज करें</translation>
    </message>
    <message>
        <source>Enter it in the Signal Failure Register…</source>
        <translation>सिगनल विफलता पंजिका में दर्ज करें…</translation>
    </message>
    <message>
        <source>Enter the failure of {gear} in the Signal Failure Register.</source>
        <translation>{gear} की विफलता सिगनल विफलता पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>प्रविष्टियां: {count}</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>प्रवेश</translation>
    </message>
    <message>
        <source>Excel</source>
        <translation>Excel</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>निकास</translation>
    </message>
    <message>
        <source>Expected from {station}</source>
        <translation>{station} से आने वाली है</translation>
    </message>
    <message>
        <source>Export the register</source>
        <translation>पंजिका को फाइल में सेव करें</translation>
    </message>
    <message>
        <source>Export these entries:</source>
        <translation>ये प्रविष्टियां सेव करें:</translation>
    </message>
    <message>
        <source>express</source>
        <translation>एक्सप्रेस</translation>
    </message>
    <message>
        <source>F5 pauses; F6, F7 and F8 set the speed; F9 skips to the next event.</source>
        <translation>F5 से समय रुकता है; F6, F7 और F8 से गति बदलती है; F9 से अगली घटना पर पहुंचते हैं।</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>खराब</translation>
    </message>
    <message>
        <source>Failure of {gear} noted at {time}.</source>
        <translation>{gear} की विफलता {time} बजे नोट की।</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>दोष</translation>
    </message>
    <message>
        <source>Fill from the log</source>
        <translation>लॉग से भरें</translation>
    </message>
    <message>
        <source>Fill from the panel</source>
        <translation>पैनल से भरें</translation>
    </message>
    <message>
        <source>Fill in T/369(3b) for {train} to pass {signal}, and hand it over.</source>
        <translation>{train} को {signal} पार कराने के लिए T/369(3b) भरकर सौंपें।</translation>
    </message>
    <message>
        <source>Fill in these first: {columns}.</source>
        <translation>पहले ये भरें: {columns}।</translation>
    </message>
    <message>
        <source>first put back the signals at the {station} end</source>
        <translation>पहले {station} छोर के सिगनल &apos;ऑन&apos; करें</translation>
    </message>
    <message>
        <source>first put the switches S1 and S2 to normal</source>
        <translation>पहले स्विच S1 और S2 नॉर्मल करें</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>पूरा पैनल</translation>
    </message>
    <message>
        <source>Flashing green: the section is clear, but a control is not normal or a cancellation is running.</source>
        <translation>फ्लैश करती हरी: खंड साफ है, पर कोई कंट्रोल नॉर्मल नहीं है या रद्द करने का समय चल रहा है।</translation>
    </message>
    <message>
        <source>Flashing mark: a lamp that should be lit has failed.</source>
        <translation>फ्लैश करता निशान: जो बत्ती जलनी चाहिए, वह खराब है।</translation>
    </message>
    <message>
        <source>Flashing red: the gate is closed, but the panel does not hold its key.</source>
        <translation>फ्लैश करती लाल: फाटक बंद है, पर उसकी चाबी पैनल के नियंत्रण में नहीं है।</translation>
    </message>
    <message>
        <source>Flashing red: the handle is free to be drawn. Take control back when the work is done.</source>
        <translation>फ्लैश करती लाल: हैंडल निकाला जा सकता है। काम हो जाने पर नियंत्रण वापस लें।</translation>
    </message>
    <message>
        <source>Flashing yellow: the time for an emergency release is running.</source>
        <translation>फ्लैश करती पीली: आपात रिलीज का समय चल रहा है।</translation>
    </message>
    <message>
        <source>Flashing: the point is not detected. It is moving, or has failed if this goes on.</source>
        <translation>फ्लैश: कांटे का डिटेक्शन नहीं है। वह चल रहा है; फ्लैश होता ही रहे तो खराब है।</translation>
    </message>
    <message>
        <source>Flashing: the time for a cancellation is running.</source>
        <translation>फ्लैश: रद्द करने का समय चल रहा है।</translation>
    </message>
    <message>
        <source>Flashing: the time for a cancellation or a calling-on is running.</source>
        <translation>फ्लैश: रूट रद्द करने या कॉलिंग-ऑन का समय चल रहा है।</translation>
    </message>
    <message>
        <source>Flashing: there is a failure. The button below silences the buzzer.</source>
        <translation>फ्लैश: कोई विफलता है। नीचे के बटन से बजर बंद होता है।</translation>
    </message>
    <message>
        <source>for a calling-on move, first set point {point} with WWN</source>
        <translation>कॉलिंग-ऑन के लिए पहले कांटा {point} को WWN से सेट करें</translation>
    </message>
    <message>
        <source>For calling-on signal {name}, press COGGN before the route button.</source>
        <translation>कॉलिंग-ऑन सिगनल {name} के लिए रूट बटन से पहले COGGN दबाएं।</translation>
    </message>
    <message>
        <source>For the train</source>
        <translation>इस गाड़ी के लिए</translation>
    </message>
    <message>
        <source>For training only. Nothing here is an authority for train working.</source>
        <translation>केवल प्रशिक्षण के लिए। यहां की कोई भी चीज गाड़ी संचालन का प्राधिकार नहीं है।</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>फार्म</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>फार्म</translation>
    </message>
    <message>
        <source>Forms issued</source>
        <translation>जारी किए गए फार्म</translation>
    </message>
    <message>
        <source>Forms issued…</source>
        <translation>जारी किए गए फार्म…</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>फ्री</translation>
    </message>
    <message>
        <source>Free: the time has run. Put S1 back to normal, then close the line.</source>
        <translation>फ्री: समय पूरा हो गया। S1 वापस नॉर्मल करें, फिर लाइन क्लोज करें।</translation>
    </message>
    <message>
        <source>From {station}, running through</source>
        <translation>{station} से, थ्रू जाने वाली</translation>
    </message>
    <message>
        <source>From {station}, stopping</source>
        <translation>{station} से, रुकने वाली</translation>
    </message>
    <message>
        <source>Fuse replaced and lamps tested</source>
        <translation>फ्यूज बदलकर बत्तियों की जांच की</translation>
    </message>
    <message>
        <source>Galvanometer</source>
        <translation>गैल्वेनोमीटर</translation>
    </message>
    <message>
        <source>gate</source>
        <translation>फाटक</translation>
    </message>
    <message>
        <source>Gate {gate}</source>
        <translation>फाटक {gate}</translation>
    </message>
    <message>
        <source>gate {gate} is locked for the route {route}</source>
        <translation>फाटक {gate} रूट {route} के लिए लॉक है</translation>
    </message>
    <message>
        <source>Gate {gate} is not closed and locked for {owner}.</source>
        <translation>फाटक {gate} {owner} के लिए बंद और लॉक नहीं है।</translation>
    </message>
    <message>
        <source>gate {gate} is open; ask the gateman to close it</source>
        <translation>फाटक {gate} खुला है; फाटकवाले से बंद कराएं</translation>
    </message>
    <message>
        <source>Gate {name}</source>
        <translation>फाटक {name}</translation>
    </message>
    <message>
        <source>Gates</source>
        <translation>फाटक</translation>
    </message>
    <message>
        <source>Gates and crank handles</source>
        <translation>फाटक और क्रैंक हैंडल</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>उपकरण</translation>
    </message>
    <message>
        <source>gear</source>
        <translation>उपकरण</translation>
    </message>
    <message>
        <source>Get my consent on the telephone before you cancel.</source>
        <translation>रद्द करने से पहले टेलीफोन पर मेरी सहमति लें।</translation>
    </message>
    <message>
        <source>Give five beats, holding PB2, so that I can turn my handle back.</source>
        <translation>PB2 दबाए रखकर पांच बीट दें, ताकि मैं हैंडल वापस घुमा सकूं।</translation>
    </message>
    <message>
        <source>Give gate {gate} its key back, so that the road can open.</source>
        <translation>फाटक {gate} की चाबी लौटाएं, ताकि सड़क खुल सके।</translation>
    </message>
    <message>
        <source>Give {station} line clear for {train}, with a private number.</source>
        <translation>{station} को प्राइवेट नम्बर के साथ {train} का लाइन क्लियर दें।</translation>
    </message>
    <message>
        <source>Gives control away: press it with a crank handle&apos;s or a gate&apos;s button.</source>
        <translation>नियंत्रण देने का बटन: इसे क्रैंक हैंडल या फाटक के बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Go and clamp point {point} by yourself.</source>
        <translation>आप अकेले जाकर कांटा {point} क्लैम्प कर दें।</translation>
    </message>
    <message>
        <source>Go and see for me whether {track} is clear.</source>
        <translation>मेरी जगह आप जाकर देख आएं कि {track} साफ है या नहीं।</translation>
    </message>
    <message>
        <source>Go and see {gear}</source>
        <translation>मौके पर जाकर {gear} देखें</translation>
    </message>
    <message>
        <source>Go with the pointsman, and see point {point} clamped and padlocked.</source>
        <translation>कांटावाले के साथ जाकर कांटा {point} अपने सामने क्लैम्प और पैडलॉक कराएं।</translation>
    </message>
    <message>
        <source>goods</source>
        <translation>मालगाड़ी</translation>
    </message>
    <message>
        <source>green</source>
        <translation>हरा</translation>
    </message>
    <message>
        <source>Green lamp dead</source>
        <translation>हरी बत्ती खराब</translation>
    </message>
    <message>
        <source>Green: line clear stands for a train this way.</source>
        <translation>हरी: इस दिशा की गाड़ी के लिए लाइन क्लियर है।</translation>
    </message>
    <message>
        <source>Green: proceed.</source>
        <translation>हरा: आगे बढ़ें।</translation>
    </message>
    <message>
        <source>Green: the axle counter finds the block section clear.</source>
        <translation>हरी: एक्सल काउंटर के अनुसार ब्लॉक खंड साफ है।</translation>
    </message>
    <message>
        <source>Green: the signal is off.</source>
        <translation>हरी: सिगनल &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>गाइड</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>सौंपें</translation>
    </message>
    <message>
        <source>Hand to the loco pilot of</source>
        <translation>इस गाड़ी के लोको पायलट को</translation>
    </message>
    <message>
        <source>Has {train} passed you complete?</source>
        <translation>क्या {train} आपके यहां से पूरी निकल गई?</translation>
    </message>
    <message>
        <source>Have a look at {gear}; I will write the report later.</source>
        <translation>जरा {gear} देख लें; लिखित सूचना बाद में दूंगा।</translation>
    </message>
    <message>
        <source>Have a proceed hand signal shown</source>
        <translation>&apos;आगे बढ़ो&apos; हैंड सिगनल दिखवाएं</translation>
    </message>
    <message>
        <source>Have a proceed hand signal shown at {signal}.</source>
        <translation>{signal} पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखवाएं।</translation>
    </message>
    <message>
        <source>Have gate {gate} closed for {train}, with a private number.</source>
        <translation>प्राइवेट नम्बर देकर {train} के लिए फाटक {gate} बंद कराएं।</translation>
    </message>
    <message>
        <source>Have the clamp taken off</source>
        <translation>क्लैम्प हटवाएं</translation>
    </message>
    <message>
        <source>Have the guard of {train} confirm that it has arrived complete.</source>
        <translation>{train} के गार्ड से पूर्ण आगमन की पुष्टि लें।</translation>
    </message>
    <message>
        <source>Held at the signal of gate {gate}</source>
        <translation>फाटक {gate} के सिगनल पर रुकी है</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>सहायता</translation>
    </message>
    <message>
        <source>HH:MM or DD-MM-YYYY HH:MM</source>
        <translation>HH:MM या DD-MM-YYYY HH:MM</translation>
    </message>
    <message>
        <source>Hold {train} until {signal} has been put right.</source>
        <translation>{signal} ठीक होने तक {train} को रोके रखें।</translation>
    </message>
    <message>
        <source>home</source>
        <translation>होम</translation>
    </message>
    <message>
        <source>Home signal {name}</source>
        <translation>होम सिगनल {name}</translation>
    </message>
    <message>
        <source>How is the work going?</source>
        <translation>काम कहां तक पहुंचा?</translation>
    </message>
    <message>
        <source>How to work the desk</source>
        <translation>डेस्क पर काम कैसे करें</translation>
    </message>
    <message>
        <source>I am already moving, and may not be able to stop at {signal}.</source>
        <translation>गाड़ी चल चुकी है, शायद {signal} पर रुक न पाए।</translation>
    </message>
    <message>
        <source>I am at {gear}, and starting work.</source>
        <translation>मैं {gear} पर पहुंच गया हूं और काम शुरू कर रहा हूं।</translation>
    </message>
    <message>
        <source>I am holding CO-OP. Press BELL with CANCEL.</source>
        <translation>मैंने CO-OP दबा रखा है। CANCEL के साथ BELL दबाएं।</translation>
    </message>
    <message>
        <source>I am not asking for line clear now.</source>
        <translation>मैं अभी लाइन क्लियर नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am not asking line clear for {train}.</source>
        <translation>मैं {train} के लिए लाइन क्लियर नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am on my way to attend to {gear}.</source>
        <translation>मैं {gear} को देखने आ रहा हूं।</translation>
    </message>
    <message>
        <source>I am putting {signal} back. Do not start.</source>
        <translation>मैं {signal} को वापस &apos;ऑन&apos; कर रहा हूं। गाड़ी न चलाएं।</translation>
    </message>
    <message>
        <source>I am showing a proceed hand signal at {signal}.</source>
        <translation>मैं {signal} पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखा रहा हूं।</translation>
    </message>
    <message>
        <source>I am working on {gear}.</source>
        <translation>मैं {gear} पर काम कर रहा हूं।</translation>
    </message>
    <message>
        <source>I asked for {asked}, not {train}.</source>
        <translation>मैंने {asked} के लिए मांगा था, {train} के लिए नहीं।</translation>
    </message>
    <message>
        <source>I cannot give line clear for {train} now.</source>
        <translation>मैं अभी {train} के लिए लाइन क्लियर नहीं दे सकता।</translation>
    </message>
    <message>
        <source>I cannot touch {gear} without your written report.</source>
        <translation>आपकी लिखित सूचना के बिना मैं {gear} को हाथ नहीं लगा सकता।</translation>
    </message>
    <message>
        <source>I do not know the bell code {code}. Ring again.</source>
        <translation>घंटी कोड {code} समझ में नहीं आया। फिर घंटी दें।</translation>
    </message>
    <message>
        <source>I have given line clear for {train}. Cancel that first.</source>
        <translation>मैं {train} का लाइन क्लियर दे चुका हूं। पहले उसे रद्द करें।</translation>
    </message>
    <message>
        <source>I have given you no private number.</source>
        <translation>मैंने आपको कोई प्राइवेट नम्बर नहीं दिया है।</translation>
    </message>
    <message>
        <source>I have no crank handle.</source>
        <translation>मेरे पास कोई क्रैंक हैंडल नहीं है।</translation>
    </message>
    <message>
        <source>I have no report from you.</source>
        <translation>मुझे आपकी कोई सूचना नहीं मिली है।</translation>
    </message>
    <message>
        <source>I have no signal of yours to pass.</source>
        <translation>मुझे अब आपका कोई सिगनल पार नहीं करना है।</translation>
    </message>
    <message>
        <source>I have your report on {gear}, and will attend.</source>
        <translation>{gear} के बारे में आपकी सूचना मिल गई, मैं आकर देखता हूं।</translation>
    </message>
    <message>
        <source>I know of no train {train}.</source>
        <translation>मुझे गाड़ी {train} की कोई जानकारी नहीं है।</translation>
    </message>
    <message>
        <source>I repeat your private number: {heard}.</source>
        <translation>आपका प्राइवेट नम्बर दोहराता हूं: {heard}</translation>
    </message>
    <message>
        <source>I will hold {train}, and ask again in five minutes.</source>
        <translation>मैं {train} को रोके रखूंगा और पांच मिनट बाद फिर पूछूंगा।</translation>
    </message>
    <message>
        <source>I will not pass {signal} at on without a written authority.</source>
        <translation>लिखित प्राधिकार के बिना मैं {signal} को &apos;ऑन&apos; में पार नहीं करूंगा।</translation>
    </message>
    <message>
        <source>I will open as soon as it is safe.</source>
        <translation>सुरक्षित होते ही खोल दूंगा।</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>हादसा</translation>
    </message>
    <message>
        <source>Instructor</source>
        <translation>प्रशिक्षक</translation>
    </message>
    <message>
        <source>Instructor: set a fault</source>
        <translation>प्रशिक्षक: खराबी डालें</translation>
    </message>
    <message>
        <source>Instructor: stand a vehicle here</source>
        <translation>प्रशिक्षक: यहां वाहन खड़ा करें</translation>
    </message>
    <message>
        <source>Is line clear</source>
        <translation>क्या लाइन क्लियर है</translation>
    </message>
    <message>
        <source>Is line clear for {train} {direction} {type}?</source>
        <translation>क्या {train} {direction} {type} का लाइन क्लियर है?</translation>
    </message>
    <message>
        <source>Is line clear for {train}?</source>
        <translation>क्या {train} के लिए लाइन क्लियर है?</translation>
    </message>
    <message>
        <source>Isolation</source>
        <translation>आइसोलेशन</translation>
    </message>
    <message>
        <source>Issue {form}…</source>
        <translation>{form} जारी करें…</translation>
    </message>
    <message>
        <source>It has a collar on, as a reminder that it must not be pressed.</source>
        <translation>इस पर कॉलर लगा है, ताकि याद रहे कि इसे नहीं दबाना है।</translation>
    </message>
    <message>
        <source>it is above the limit of {limit}</source>
        <translation>यह {limit} की सीमा से अधिक है</translation>
    </message>
    <message>
        <source>it is below the limit of {limit}</source>
        <translation>यह {limit} की सीमा से कम है</translation>
    </message>
    <message>
        <source>It is held down. Press the second button, or Esc to let go.</source>
        <translation>यह दबा हुआ है। दूसरा बटन दबाएं, या छोड़ने के लिए Esc।</translation>
    </message>
    <message>
        <source>It is lit beside the leg for which the point is set.</source>
        <translation>कांटा जिस ओर सेट है, यह उसी ओर जलती है।</translation>
    </message>
    <message>
        <source>It is normal. Click to reverse it.</source>
        <translation>यह नॉर्मल है। रिवर्स करने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>It is reversed. Click to put it normal.</source>
        <translation>यह रिवर्स है। नॉर्मल करने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>It lets the other end cancel line clear that you took.</source>
        <translation>इससे दूसरा छोर वह लाइन क्लियर रद्द कर पाता है जो आपने लिया था।</translation>
    </message>
    <message>
        <source>it must be a number</source>
        <translation>यह संख्या होनी चाहिए</translation>
    </message>
    <message>
        <source>it must be one of {choices}</source>
        <translation>यह इनमें से एक होना चाहिए: {choices}</translation>
    </message>
    <message>
        <source>it must be true or false</source>
        <translation>यह true या false होना चाहिए</translation>
    </message>
    <message>
        <source>it must not be empty</source>
        <translation>यह खाली नहीं होना चाहिए</translation>
    </message>
    <message>
        <source>It shows the beats that you give, and in amber those that you receive.</source>
        <translation>इसमें आपकी दी हुई बीट दिखती हैं, और आई हुई बीट पीले रंग में।</translation>
    </message>
    <message>
        <source>It steps on at each use and cannot be set back. Every step must be accounted for.</source>
        <translation>हर प्रयोग पर यह एक अंक बढ़ता है और पीछे नहीं हो सकता। हर अंक का हिसाब रखना जरूरी है।</translation>
    </message>
    <message>
        <source>It stops the buzzer when a train enters or leaves the section.</source>
        <translation>गाड़ी के खंड में जाने या निकलने पर बजने वाला बजर इससे बंद होता है।</translation>
    </message>
    <message>
        <source>It takes the long overlap, along the main line.</source>
        <translation>इससे लम्बा ओवरलैप लगता है: मेन लाइन पर।</translation>
    </message>
    <message>
        <source>It takes the short overlap, to the sand hump, dead end or overrun line.</source>
        <translation>इससे छोटा ओवरलैप लगता है: सैंड हम्प, डेड एंड या ओवररन लाइन तक।</translation>
    </message>
    <message>
        <source>Keyboard: Tab moves round the desk. On the panel, type a name or use the arrows, then Enter.</source>
        <translation>कीबोर्ड: Tab से डेस्क के अगले हिस्से पर जाएं। पैनल पर नाम टाइप करें या तीर के बटनों से चुनें, फिर Enter दबाएं।</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>प्रकार</translation>
    </message>
    <message>
        <source>km {km} is not between the edge of the panel and {name}</source>
        <translation>km {km} पैनल के किनारे और {name} के बीच नहीं है</translation>
    </message>
    <message>
        <source>knob</source>
        <translation>नॉब</translation>
    </message>
    <message>
        <source>Lamp supply fuse blown</source>
        <translation>बत्तियों की सप्लाई का फ्यूज उड़ा था</translation>
    </message>
    <message>
        <source>Lamp unit burnt out</source>
        <translation>लैम्प यूनिट जल गई थी</translation>
    </message>
    <message>
        <source>Lamp unit replaced and tested</source>
        <translation>लैम्प यूनिट बदलकर जांच की</translation>
    </message>
    <message>
        <source>Level crossing gate {name}</source>
        <translation>समपार फाटक {name}</translation>
    </message>
    <message>
        <source>Level slit: the signal is on. A shunt move must stop.</source>
        <translation>आड़ी पट्टी: सिगनल &apos;ऑन&apos; है। शंटिंग को रुकना है।</translation>
    </message>
    <message>
        <source>light engine</source>
        <translation>लाइट इंजन</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>लाइन</translation>
    </message>
    <message>
        <source>Line clear for {train}, private number {number}. Noted.</source>
        <translation>नोट कर लिया: {train} का लाइन क्लियर, प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Line clear is cancelled, and no train will go on it.</source>
        <translation>लाइन क्लियर रद्द है, इस पर कोई गाड़ी नहीं जाएगी।</translation>
    </message>
    <message>
        <source>Line clear lamp of signal {name}</source>
        <translation>सिगनल {name} की लाइन क्लियर बत्ती</translation>
    </message>
    <message>
        <source>line clear with {station} already stands for the other direction</source>
        <translation>{station} के साथ दूसरी दिशा का लाइन क्लियर पहले से है</translation>
    </message>
    <message>
        <source>Line closed</source>
        <translation>लाइन क्लोज्ड</translation>
    </message>
    <message>
        <source>Line free</source>
        <translation>लाइन फ्री</translation>
    </message>
    <message>
        <source>Line is clear for {train}. Private number {number}.</source>
        <translation>{train} के लिए लाइन क्लियर है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>line {line} is locked for the route {route}</source>
        <translation>लाइन {line} रूट {route} के लिए लॉक है</translation>
    </message>
    <message>
        <source>Local conditions</source>
        <translation>स्थानीय शर्तें</translation>
    </message>
    <message>
        <source>Lock lamp of point {name}</source>
        <translation>कांटा {name} की लॉक बत्ती</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>लॉक</translation>
    </message>
    <message>
        <source>Locked: no cancellation has been begun.</source>
        <translation>लॉक: रद्द करना शुरू नहीं किया गया है।</translation>
    </message>
    <message>
        <source>Loco pilot</source>
        <translation>लोको पायलट</translation>
    </message>
    <message>
        <source>Loses detection</source>
        <translation>डिटेक्शन नहीं मिलता</translation>
    </message>
    <message>
        <source>LSS: our last stop signal</source>
        <translation>LSS: हमारा अंतिम रोक सिगनल</translation>
    </message>
    <message>
        <source>main</source>
        <translation>मेन</translation>
    </message>
    <message>
        <source>Maintainer</source>
        <translation>अनुरक्षक</translation>
    </message>
    <message>
        <source>Maintainer and Control</source>
        <translation>अनुरक्षक और कंट्रोल</translation>
    </message>
    <message>
        <source>Maintainer arrived</source>
        <translation>अनुरक्षक के आने का समय</translation>
    </message>
    <message>
        <source>Maintainer&apos;s signature</source>
        <translation>अनुरक्षक के हस्ताक्षर</translation>
    </message>
    <message>
        <source>motor_cutout must be longer than point_travel, or no point could go over</source>
        <translation>motor_cutout का समय point_travel से अधिक होना चाहिए, वरना कोई कांटा पूरा नहीं चल पाएगा</translation>
    </message>
    <message>
        <source>Moving in the station at {speed} km/h</source>
        <translation>स्टेशन में, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>My handle is still locked. Ring again, holding PB2 with the last beat.</source>
        <translation>मेरा हैंडल अभी लॉक है। फिर घंटी दें, और आखिरी बीट के साथ PB2 दबाए रखें।</translation>
    </message>
    <message>
        <source>My handle will not turn: the instrument has not registered the train&apos;s arrival.</source>
        <translation>मेरा हैंडल नहीं घूम रहा: यंत्र में गाड़ी का आगमन दर्ज नहीं हुआ है।</translation>
    </message>
    <message>
        <source>My panel will not take line clear. Are your signals normal, and your shunt key in?</source>
        <translation>मेरे पैनल पर लाइन क्लियर नहीं आ रहा। क्या आपके सिगनल नॉर्मल हैं और शंट चाबी लगी है?</translation>
    </message>
    <message>
        <source>Nature of failure</source>
        <translation>विफलता का प्रकार</translation>
    </message>
    <message>
        <source>neighbour</source>
        <translation>पड़ोसी स्टेशन</translation>
    </message>
    <message>
        <source>New entry</source>
        <translation>नई प्रविष्टि</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>अगली घटना</translation>
    </message>
    <message>
        <source>No current comes through. Are your signals normal, and your shunt key in?</source>
        <translation>करंट नहीं आ रहा। क्या आपके सिगनल नॉर्मल हैं और शंट चाबी लगी है?</translation>
    </message>
    <message>
        <source>No entries yet.</source>
        <translation>अभी कोई प्रविष्टि नहीं है।</translation>
    </message>
    <message>
        <source>No entry matches.</source>
        <translation>ऐसी कोई प्रविष्टि नहीं मिली।</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>कोई खराबी नहीं मिली</translation>
    </message>
    <message>
        <source>No form has been issued yet.</source>
        <translation>अभी तक कोई फार्म जारी नहीं हुआ है।</translation>
    </message>
    <message>
        <source>no light</source>
        <translation>कोई बत्ती नहीं</translation>
    </message>
    <message>
        <source>No more trains are booked.</source>
        <translation>अब और कोई गाड़ी निर्धारित नहीं है।</translation>
    </message>
    <message>
        <source>no overlap is locked for {button}</source>
        <translation>{button} के लिए कोई ओवरलैप लॉक नहीं है</translation>
    </message>
    <message>
        <source>no route is set from {signal}</source>
        <translation>{signal} से कोई रूट सेट नहीं है</translation>
    </message>
    <message>
        <source>no row has the headings {names}</source>
        <translation>किसी पंक्ति में ये शीर्षक नहीं हैं: {names}</translation>
    </message>
    <message>
        <source>no section of a route from {signal} is locked</source>
        <translation>{signal} के किसी रूट का कोई सेक्शन लॉक नहीं है</translation>
    </message>
    <message>
        <source>No sound can be played here. Every bell and buzzer also shows on the desk.</source>
        <translation>यहां आवाज नहीं बज सकती। हर घंटी और बजर डेस्क पर दिखाई भी देता है।</translation>
    </message>
    <message>
        <source>no track ends at {place}</source>
        <translation>{place} पर कोई ट्रैक खत्म नहीं होता</translation>
    </message>
    <message>
        <source>no train has entered the route {route}; cancel it with EUUYN</source>
        <translation>रूट {route} में कोई गाड़ी नहीं आई है; इसे EUUYN से रद्द करें</translation>
    </message>
    <message>
        <source>No train is waiting</source>
        <translation>कोई गाड़ी खड़ी नहीं है</translation>
    </message>
    <message>
        <source>No train is within call</source>
        <translation>कोई गाड़ी सम्पर्क में नहीं है</translation>
    </message>
    <message>
        <source>no train stands on the calling-on track {track}</source>
        <translation>कॉलिंग-ऑन ट्रैक {track} पर कोई गाड़ी नहीं खड़ी है</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>क्र. सं.</translation>
    </message>
    <message>
        <source>No. I cannot give line clear until the section is clear and closed.</source>
        <translation>नहीं। जब तक खंड साफ और लाइन क्लोज्ड न हो, मैं लाइन क्लियर नहीं दे सकता।</translation>
    </message>
    <message>
        <source>No. The last train has not arrived complete.</source>
        <translation>नहीं। पिछली गाड़ी का पूर्ण आगमन नहीं हुआ है।</translation>
    </message>
    <message>
        <source>Nobody has rung yet.</source>
        <translation>अभी किसी का फोन नहीं आया है।</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>नॉर्मल</translation>
    </message>
    <message>
        <source>Noted at {time}.</source>
        <translation>{time} बजे नोट किया।</translation>
    </message>
    <message>
        <source>Nothing is due just now.</source>
        <translation>अभी कोई काम बाकी नहीं है।</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>अभी</translation>
    </message>
    <message>
        <source>Obstructed: will not go over</source>
        <translation>अवरोध: कांटा पूरा नहीं चलता</translation>
    </message>
    <message>
        <source>Obstruction danger</source>
        <translation>अवरोध, खतरा</translation>
    </message>
    <message>
        <source>Obstruction removed and point tested both ways</source>
        <translation>अवरोध हटाकर कांटा दोनों ओर चलाकर जांचा</translation>
    </message>
    <message>
        <source>off</source>
        <translation>&apos;ऑफ&apos;</translation>
    </message>
    <message>
        <source>on</source>
        <translation>&apos;ऑन&apos;</translation>
    </message>
    <message>
        <source>On line {line}, waiting for {signal}</source>
        <translation>लाइन {line} पर, {signal} का इंतजार</translation>
    </message>
    <message>
        <source>On my way.</source>
        <translation>जा रहा हूं।</translation>
    </message>
    <message>
        <source>On the way to {station} at {speed} km/h</source>
        <translation>{station} की ओर, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>only the overlap of {route} is still locked; it frees itself, or with OYN</source>
        <translation>{route} का केवल ओवरलैप लॉक है; वह अपने आप या OYN से रिलीज होगा</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>खुली</translation>
    </message>
    <message>
        <source>Open and closed</source>
        <translation>खुली और बंद</translation>
    </message>
    <message>
        <source>Open Register, at the top.</source>
        <translation>ऊपर से &apos;पंजिका&apos; खोलें।</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>ओवरलैप</translation>
    </message>
    <message>
        <source>Overlap points</source>
        <translation>ओवरलैप के कांटे</translation>
    </message>
    <message>
        <source>Overlap tracks</source>
        <translation>ओवरलैप के ट्रैक</translation>
    </message>
    <message>
        <source>overrun line</source>
        <translation>ओवररन लाइन</translation>
    </message>
    <message>
        <source>Panel bulb fused</source>
        <translation>पैनल का बल्ब फ्यूज</translation>
    </message>
    <message>
        <source>Panel of {station}</source>
        <translation>{station} का पैनल</translation>
    </message>
    <message>
        <source>party</source>
        <translation>टेलीफोन सम्पर्क</translation>
    </message>
    <message>
        <source>Pass {signal} at on; I will send the paper later.</source>
        <translation>{signal} को &apos;ऑन&apos; में पार कर लें; कागज बाद में भेज दूंगा।</translation>
    </message>
    <message>
        <source>passenger</source>
        <translation>पैसेंजर</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>रोकें</translation>
    </message>
    <message>
        <source>PB1, the bell button</source>
        <translation>PB1, घंटी का बटन</translation>
    </message>
    <message>
        <source>PB2, the release button</source>
        <translation>PB2, रिलीज बटन</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF फाइलें (*.pdf)</translation>
    </message>
    <message>
        <source>Pilot of {train}</source>
        <translation>{train} का लोको पायलट</translation>
    </message>
    <message>
        <source>PLATFORM</source>
        <translation>प्लेटफार्म</translation>
    </message>
    <message>
        <source>point</source>
        <translation>कांटा</translation>
    </message>
    <message>
        <source>Point failure alarm</source>
        <translation>कांटा विफलता का अलार्म</translation>
    </message>
    <message>
        <source>Point group button. With a point&apos;s button, it throws that point.</source>
        <translation>कांटों का ग्रुप बटन। किसी कांटे के बटन के साथ दबाने पर वह कांटा चलता है।</translation>
    </message>
    <message>
        <source>Point {name}</source>
        <translation>कांटा {name}</translation>
    </message>
    <message>
        <source>point {point} cannot move while {track} reads occupied</source>
        <translation>जब तक {track} घिरा दिख रहा है, कांटा {point} नहीं चल सकता</translation>
    </message>
    <message>
        <source>Point {point} does not isolate the route of {owner}.</source>
        <translation>कांटा {point} {owner} के रूट को आइसोलेट नहीं करता।</translation>
    </message>
    <message>
        <source>Point {point} has moved in the route of {owner}.</source>
        <translation>{owner} के रूट में कांटा {point} चल गया।</translation>
    </message>
    <message>
        <source>Point {point} has moved under a train or vehicle.</source>
        <translation>कांटा {point} गाड़ी या वाहन के नीचे चल गया।</translation>
    </message>
    <message>
        <source>Point {point} has moved under {train} and derailed it.</source>
        <translation>{train} के नीचे कांटा {point} चल गया और गाड़ी पटरी से उतर गई।</translation>
    </message>
    <message>
        <source>Point {point} has no crank handle.</source>
        <translation>कांटा {point} का कोई क्रैंक हैंडल नहीं है।</translation>
    </message>
    <message>
        <source>Point {point} is clamped. The clamp must come off first.</source>
        <translation>कांटा {point} क्लैम्प है। पहले क्लैम्प हटाना होगा।</translation>
    </message>
    <message>
        <source>Point {point} is cranked to {position}.</source>
        <translation>कांटा {point} क्रैंक हैंडल से {position} कर दिया है।</translation>
    </message>
    <message>
        <source>point {point} is locked for the route {route}</source>
        <translation>कांटा {point} रूट {route} के लिए लॉक है</translation>
    </message>
    <message>
        <source>point {point} is locked the other way for the route {route}</source>
        <translation>कांटा {point} रूट {route} के लिए दूसरी स्थिति में लॉक है</translation>
    </message>
    <message>
        <source>point {point} is not detected</source>
        <translation>कांटा {point} का डिटेक्शन नहीं मिल रहा है</translation>
    </message>
    <message>
        <source>point {point} is not in a locked section of a route</source>
        <translation>कांटा {point} किसी रूट के लॉक सेक्शन में नहीं है</translation>
    </message>
    <message>
        <source>Point {point} is not set for {owner}.</source>
        <translation>कांटा {point} {owner} के लिए सेट नहीं है।</translation>
    </message>
    <message>
        <source>point {point} is worked on the ground, and is not normal</source>
        <translation>कांटा {point} मौके से चलाया जाता है, और नॉर्मल नहीं है</translation>
    </message>
    <message>
        <source>Point {point} lies {position}, and is not clamped.</source>
        <translation>कांटा {point} {position} है, क्लैम्प नहीं लगा है।</translation>
    </message>
    <message>
        <source>Point {point} lies {position}, clamped and padlocked.</source>
        <translation>कांटा {point} {position} है, क्लैम्प और पैडलॉक लगा है।</translation>
    </message>
    <message>
        <source>Point {point} stands open. It cannot be clamped until it is set.</source>
        <translation>कांटा {point} में गैप है। सेट हुए बिना यह क्लैम्प नहीं हो सकता।</translation>
    </message>
    <message>
        <source>Point {point} stands open: it is set neither way.</source>
        <translation>कांटा {point} में गैप है: यह किसी ओर सेट नहीं है।</translation>
    </message>
    <message>
        <source>Point {point} will not go over. Something is in its way.</source>
        <translation>कांटा {point} पूरा नहीं चल रहा। इसमें कुछ फंसा है।</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>कांटे</translation>
    </message>
    <message>
        <source>Points did not move</source>
        <translation>कांटा नहीं चला</translation>
    </message>
    <message>
        <source>Points show no detection</source>
        <translation>कांटे का डिटेक्शन नहीं मिल रहा</translation>
    </message>
    <message>
        <source>Pointsman</source>
        <translation>कांटावाला</translation>
    </message>
    <message>
        <source>Position strip of point {name}</source>
        <translation>कांटा {name} की स्थिति पट्टी</translation>
    </message>
    <message>
        <source>Press it and then BELL to cancel line clear that you gave. The other end must co-operate.</source>
        <translation>अपना दिया लाइन क्लियर रद्द करने के लिए इसे और फिर BELL दबाएं। दूसरे छोर का सहयोग जरूरी है।</translation>
    </message>
    <message>
        <source>Press it and then BELL to take line clear, once the other end has agreed.</source>
        <translation>दूसरे छोर की सहमति के बाद, लाइन क्लियर लेने के लिए इसे और फिर BELL दबाएं।</translation>
    </message>
    <message>
        <source>Press this button with GBN to release the handle, or with GBRN to take control back.</source>
        <translation>हैंडल रिलीज करने के लिए यह बटन GBN के साथ, और नियंत्रण वापस लेने के लिए GBRN के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Press this button with GBRN to lock the closed gate, or with GBN to free it.</source>
        <translation>बंद फाटक को लॉक करने के लिए यह बटन GBRN के साथ, और रिलीज करने के लिए GBN के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Press this button with RESET, once you have seen for yourself that the line is clear.</source>
        <translation>स्वयं देख लेने के बाद कि लाइन साफ है, यह बटन RESET के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Press this button with WWN to throw the point.</source>
        <translation>कांटा चलाने के लिए यह बटन WWN के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>प्रिंट करें</translation>
    </message>
    <message>
        <source>Printing could not start. Check the printer, or the file that it prints to.</source>
        <translation>प्रिंट शुरू नहीं हो सका। प्रिंटर, या जिस फाइल में प्रिंट होना है उसे जांचें।</translation>
    </message>
    <message>
        <source>Printing stopped before the last page.</source>
        <translation>आखिरी पन्ने से पहले प्रिंट रुक गया।</translation>
    </message>
    <message>
        <source>Private number: {number}</source>
        <translation>प्राइवेट नम्बर: {number}</translation>
    </message>
    <message>
        <source>Put point {point} back to normal.</source>
        <translation>कांटा {point} वापस नॉर्मल करें।</translation>
    </message>
    <message>
        <source>Put the crank handle back.</source>
        <translation>क्रैंक हैंडल वापस रख दें।</translation>
    </message>
    <message>
        <source>Put the key in the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र में चाबी लगाएं।</translation>
    </message>
    <message>
        <source>Put the shunt key back in the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र में शंट चाबी वापस लगाएं।</translation>
    </message>
    <message>
        <source>Put the Station Master&apos;s key in the panel.</source>
        <translation>पैनल में स्टेशन मास्टर की चाबी लगाएं।</translation>
    </message>
    <message>
        <source>put {signal} back first: its route holds the points of {handle}</source>
        <translation>पहले {signal} को &apos;ऑन&apos; करें: उसके रूट में {handle} के कांटे लॉक हैं</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>बाहर निकलें</translation>
    </message>
    <message>
        <source>Rail bond broken</source>
        <translation>रेल बॉन्ड टूटा था</translation>
    </message>
    <message>
        <source>Reads occupied</source>
        <translation>घिरा दिखता है</translation>
    </message>
    <message>
        <source>red</source>
        <translation>लाल</translation>
    </message>
    <message>
        <source>Red lamp dead</source>
        <translation>लाल बत्ती खराब</translation>
    </message>
    <message>
        <source>Red: a train has entered the block section.</source>
        <translation>लाल: गाड़ी ब्लॉक खंड में प्रवेश कर चुकी है।</translation>
    </message>
    <message>
        <source>Red: the block section is occupied, or its axle counter has failed.</source>
        <translation>लाल: ब्लॉक खंड घिरा है, या उसका एक्सल काउंटर खराब है।</translation>
    </message>
    <message>
        <source>Red: the section is occupied, or its detection has failed.</source>
        <translation>लाल: सेक्शन घिरा है, या उसका डिटेक्शन खराब है।</translation>
    </message>
    <message>
        <source>Red: the signal is on.</source>
        <translation>लाल: सिगनल &apos;ऑन&apos; है।</translation>
    </message>
    <message>
        <source>Red: the signal is on. A train must stop.</source>
        <translation>लाल: सिगनल &apos;ऑन&apos; है। गाड़ी को रुकना है।</translation>
    </message>
    <message>
        <source>Red: the train is on line, in the block section.</source>
        <translation>लाल: ट्रेन ऑन लाइन, गाड़ी ब्लॉक खंड में है।</translation>
    </message>
    <message>
        <source>Refuse line clear for {train}: another train must go first.</source>
        <translation>{train} का लाइन क्लियर मना करें: पहले दूसरी गाड़ी जानी है।</translation>
    </message>
    <message>
        <source>Refused: {reason}</source>
        <translation>अस्वीकार: {reason}</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>पंजिका</translation>
    </message>
    <message>
        <source>Relay replaced and signal tested</source>
        <translation>रिले बदलकर सिगनल की जांच की</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>टिप्पणी</translation>
    </message>
    <message>
        <source>Remove a train</source>
        <translation>गाड़ी हटाएं</translation>
    </message>
    <message>
        <source>Repair done</source>
        <translation>की गई मरम्मत</translation>
    </message>
    <message>
        <source>Repeat the private number that {station} gave.</source>
        <translation>{station} का दिया प्राइवेट नम्बर दोहराएं।</translation>
    </message>
    <message>
        <source>Report it to the maintainer in writing</source>
        <translation>अनुरक्षक को लिखित सूचना दें</translation>
    </message>
    <message>
        <source>Reset co-operation lamp</source>
        <translation>रीसेट में सहयोग की बत्ती</translation>
    </message>
    <message>
        <source>Rest the mouse on any button or lamp to read what it is. Right-click gear or a train for more.</source>
        <translation>किसी बटन या बत्ती के बारे में पढ़ने के लिए उस पर माउस रोकें। और विकल्पों के लिए उपकरण या गाड़ी पर राइट-क्लिक करें।</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>रिवर्स</translation>
    </message>
    <message>
        <source>Right-click the train in the list, or use Forms.</source>
        <translation>सूची में गाड़ी पर राइट-क्लिक करें, या &apos;फार्म&apos; खोलें।</translation>
    </message>
    <message>
        <source>Ring “is line clear” to {station}, holding PB2.</source>
        <translation>PB2 दबाए रखकर {station} को “क्या लाइन क्लियर है” की घंटी दें।</translation>
    </message>
    <message>
        <source>Ring “train entering section” to {station}.</source>
        <translation>{station} को “गाड़ी खंड में प्रवेश कर रही है” की घंटी दें।</translation>
    </message>
    <message>
        <source>Ring “train out of section” to {station}, holding PB2.</source>
        <translation>PB2 दबाए रखकर {station} को “गाड़ी खंड से बाहर” की घंटी दें।</translation>
    </message>
    <message>
        <source>Rodding bent by a trailing movement</source>
        <translation>ट्रेलिंग संचालन से रॉडिंग मुड़ गई थी</translation>
    </message>
    <message>
        <source>Rodding renewed and point tested both ways</source>
        <translation>रॉडिंग बदलकर कांटा दोनों ओर चलाकर जांचा</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>रूट</translation>
    </message>
    <message>
        <source>Route button {name}</source>
        <translation>रूट बटन {name}</translation>
    </message>
    <message>
        <source>Route cancellation. Put the signal back first, then press this with the signal&apos;s button.</source>
        <translation>रूट रद्द करने का बटन। पहले सिगनल &apos;ऑन&apos; करें, फिर इसे सिगनल के बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Route did not release</source>
        <translation>रूट रिलीज नहीं हुआ</translation>
    </message>
    <message>
        <source>Route indicator dead</source>
        <translation>रूट इंडिकेटर खराब</translation>
    </message>
    <message>
        <source>Route lock lamp of signal {name}</source>
        <translation>सिगनल {name} की रूट लॉक बत्ती</translation>
    </message>
    <message>
        <source>Rub out</source>
        <translation>मिटाएं</translation>
    </message>
    <message>
        <source>Run the timetable</source>
        <translation>समय-सारणी से गाड़ियां चलाएं</translation>
    </message>
    <message>
        <source>Run {train} through, on the main line if you can.</source>
        <translation>{train} को थ्रू निकालें, हो सके तो मेन लाइन से।</translation>
    </message>
    <message>
        <source>S1 must stay reversed until the time release shows free</source>
        <translation>टाइम रिलीज में &apos;फ्री&apos; आने तक S1 रिवर्स रहना चाहिए</translation>
    </message>
    <message>
        <source>S2 is for a train that we have sent, and that is pushing back</source>
        <translation>S2 उस गाड़ी के लिए है जो हमने भेजी है और पुश बैक हो रही है</translation>
    </message>
    <message>
        <source>sand hump</source>
        <translation>सैंड हम्प</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>PDF सेव करें</translation>
    </message>
    <message>
        <source>Saved as {file}</source>
        <translation>{file} में सेव किया</translation>
    </message>
    <message>
        <source>Saved as {file}.</source>
        <translation>{file} में सेव किया।</translation>
    </message>
    <message>
        <source>Search every column</source>
        <translation>सभी कॉलमों में खोजें</translation>
    </message>
    <message>
        <source>Second yellow lamp dead</source>
        <translation>दूसरी पीली बत्ती खराब</translation>
    </message>
    <message>
        <source>Send an extra train</source>
        <translation>अतिरिक्त गाड़ी भेजें</translation>
    </message>
    <message>
        <source>Send the pointsman to show a proceed hand signal at the signal</source>
        <translation>सिगनल पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखाने के लिए कांटावाले को भेजें</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>प्रिंटर को भेज दिया।</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>क्रम सं.</translation>
    </message>
    <message>
        <source>Set a fault</source>
        <translation>खराबी डालें</translation>
    </message>
    <message>
        <source>Set point {point} against the occupied line.</source>
        <translation>कांटा {point} को घिरी लाइन के विरुद्ध सेट करें।</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>पाली</translation>
    </message>
    <message>
        <source>short</source>
        <translation>छोटा</translation>
    </message>
    <message>
        <source>Show a proceed hand signal at the foot of {signal}.</source>
        <translation>{signal} के नीचे खड़े होकर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखाएं।</translation>
    </message>
    <message>
        <source>Show the next duty, and how to do it</source>
        <translation>अगला काम और उसका तरीका दिखाएं</translation>
    </message>
    <message>
        <source>Show the whole panel</source>
        <translation>पूरा पैनल दिखाएं</translation>
    </message>
    <message>
        <source>shunt</source>
        <translation>शंट</translation>
    </message>
    <message>
        <source>Shunt key</source>
        <translation>शंट चाबी</translation>
    </message>
    <message>
        <source>shunt signal</source>
        <translation>शंट सिगनल</translation>
    </message>
    <message>
        <source>Shunt signal {name}</source>
        <translation>शंट सिगनल {name}</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>हस्ताक्षर करें</translation>
    </message>
    <message>
        <source>signal</source>
        <translation>सिगनल</translation>
    </message>
    <message>
        <source>Signal did not clear</source>
        <translation>सिगनल &apos;ऑफ&apos; नहीं हुआ</translation>
    </message>
    <message>
        <source>Signal failure alarm</source>
        <translation>सिगनल विफलता का अलार्म</translation>
    </message>
    <message>
        <source>Signal Failure Register</source>
        <translation>सिगनल विफलता पंजिका</translation>
    </message>
    <message>
        <source>Signal Maintainer</source>
        <translation>सिगनल अनुरक्षक</translation>
    </message>
    <message>
        <source>Signal shows no light</source>
        <translation>सिगनल बुझा हुआ है</translation>
    </message>
    <message>
        <source>Signal went back to on by itself</source>
        <translation>सिगनल अपने आप &apos;ऑन&apos; हो गया</translation>
    </message>
    <message>
        <source>signal {signal}</source>
        <translation>सिगनल {signal}</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>सिगनल</translation>
    </message>
    <message>
        <source>Signals and routes</source>
        <translation>सिगनल और रूट</translation>
    </message>
    <message>
        <source>Silence the alarm, and find the lamp that is flashing.</source>
        <translation>अलार्म बंद करें, और देखें कि कौन सी बत्ती फ्लैश कर रही है।</translation>
    </message>
    <message>
        <source>Silences the point failure alarm.</source>
        <translation>कांटा विफलता का अलार्म बंद करता है।</translation>
    </message>
    <message>
        <source>Silences the signal failure alarm.</source>
        <translation>सिगनल विफलता का अलार्म बंद करता है।</translation>
    </message>
    <message>
        <source>Slanting slit: the signal is off. A shunt move may proceed with caution.</source>
        <translation>तिरछी पट्टी: सिगनल &apos;ऑफ&apos; है। शंटिंग सावधानी से आगे बढ़ सकती है।</translation>
    </message>
    <message>
        <source>SM&apos;s key</source>
        <translation>SM चाबी</translation>
    </message>
    <message>
        <source>SM, {station}</source>
        <translation>स्टे.मा., {station}</translation>
    </message>
    <message>
        <source>SNK: signals at this end</source>
        <translation>SNK: इस छोर के सिगनल</translation>
    </message>
    <message>
        <source>SNOEK: signals at the other end</source>
        <translation>SNOEK: दूसरे छोर के सिगनल</translation>
    </message>
    <message>
        <source>SNR: signals at this end</source>
        <translation>SNR: इस छोर के सिगनल</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>आवाज</translation>
    </message>
    <message>
        <source>Spare line for a train which overruns the starter.</source>
        <translation>प्रस्थान सिगनल से आगे निकल गई गाड़ी के लिए अतिरिक्त लाइन।</translation>
    </message>
    <message>
        <source>Stand a vehicle on</source>
        <translation>वाहन खड़ा करें</translation>
    </message>
    <message>
        <source>starter</source>
        <translation>प्रस्थान सिगनल</translation>
    </message>
    <message>
        <source>Starter signal {name}</source>
        <translation>प्रस्थान सिगनल {name}</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>स्टेशन</translation>
    </message>
    <message>
        <source>Station Master</source>
        <translation>स्टेशन मास्टर</translation>
    </message>
    <message>
        <source>Station Master needs system libraries that are missing or damaged: {libraries}. On Debian or Ubuntu, install them with: {command}</source>
        <translation>Station Master के लिए जरूरी ये सिस्टम लाइब्रेरी नहीं हैं या खराब हैं: {libraries}। Debian या Ubuntu पर इन्हें ऐसे इंस्टॉल करें: {command}</translation>
    </message>
    <message>
        <source>Station Master&apos;s key</source>
        <translation>स्टेशन मास्टर की चाबी</translation>
    </message>
    <message>
        <source>Station Master&apos;s signature</source>
        <translation>स्टेशन मास्टर के हस्ताक्षर</translation>
    </message>
    <message>
        <source>Station Master: {station}</source>
        <translation>स्टेशन मास्टर: {station}</translation>
    </message>
    <message>
        <source>Stays at on</source>
        <translation>&apos;ऑन&apos; ही रहता है</translation>
    </message>
    <message>
        <source>Steady red: the gate is open to road traffic.</source>
        <translation>स्थिर लाल: फाटक सड़क यातायात के लिए खुला है।</translation>
    </message>
    <message>
        <source>Steady red: the handle is out. Signals over its points cannot be taken off.</source>
        <translation>स्थिर लाल: हैंडल बाहर है। इसके कांटों से होकर जाने वाले सिगनल &apos;ऑफ&apos; नहीं हो सकते।</translation>
    </message>
    <message>
        <source>Steady white: a route from this signal is locked.</source>
        <translation>स्थिर सफेद: इस सिगनल का एक रूट लॉक है।</translation>
    </message>
    <message>
        <source>Steady yellow: the gate is closed and locked, and the panel holds its key.</source>
        <translation>स्थिर पीली: फाटक बंद और लॉक है, और उसकी चाबी पैनल के नियंत्रण में है।</translation>
    </message>
    <message>
        <source>Steady yellow: the handle is in and locked.</source>
        <translation>स्थिर पीली: हैंडल अंदर है और लॉक है।</translation>
    </message>
    <message>
        <source>Steady: the buzzer has been silenced, but the failure remains.</source>
        <translation>स्थिर: बजर बंद कर दिया गया है, पर विफलता बनी हुई है।</translation>
    </message>
    <message>
        <source>Stop and examine train</source>
        <translation>गाड़ी रोकें और जांचें</translation>
    </message>
    <message>
        <source>Stop the buzzer of the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र का बजर बंद करें।</translation>
    </message>
    <message>
        <source>Stopped beyond {signal}; needs T/369(3b)</source>
        <translation>{signal} के आगे रुकी; T/369(3b) चाहिए</translation>
    </message>
    <message>
        <source>Stopped short of an obstruction</source>
        <translation>अवरोध से पहले रुकी है</translation>
    </message>
    <message>
        <source>Switch S1, for cancelling line clear</source>
        <translation>स्विच S1, लाइन क्लियर रद्द करने के लिए</translation>
    </message>
    <message>
        <source>Switch S2, for a train that pushes back</source>
        <translation>स्विच S2, पुश बैक होने वाली गाड़ी के लिए</translation>
    </message>
    <message>
        <source>T/369(3b) is no authority to enter the block section. I will wait for {signal}.</source>
        <translation>T/369(3b) ब्लॉक खंड में प्रवेश का प्राधिकार नहीं है। मैं {signal} का इंतजार करूंगा।</translation>
    </message>
    <message>
        <source>Take line clear on the {station} panel.</source>
        <translation>{station} के ब्लॉक पैनल पर लाइन क्लियर लें।</translation>
    </message>
    <message>
        <source>Take off {signal} for {train}, into line {line}.</source>
        <translation>{train} को लाइन {line} पर लेने के लिए {signal} &apos;ऑफ&apos; करें।</translation>
    </message>
    <message>
        <source>Take off {signal} for {train}.</source>
        <translation>{train} के लिए {signal} &apos;ऑफ&apos; करें।</translation>
    </message>
    <message>
        <source>Take the clamp off point {point}.</source>
        <translation>कांटा {point} से क्लैम्प हटा दें।</translation>
    </message>
    <message>
        <source>Take {train} on line {line}. It is booked away at {time}.</source>
        <translation>{train} को लाइन {line} पर लें। उसका निर्धारित प्रस्थान {time} बजे है।</translation>
    </message>
    <message>
        <source>Takes control back: press it with a crank handle&apos;s or a gate&apos;s button.</source>
        <translation>नियंत्रण वापस लेने का बटन: इसे क्रैंक हैंडल या फाटक के बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>टेलीफोन</translation>
    </message>
    <message>
        <source>Telephone {party}: the amber button, first line.</source>
        <translation>{party} को टेलीफोन करें: पीला बटन, पहली पंक्ति।</translation>
    </message>
    <message>
        <source>Tell Control that it has failed</source>
        <translation>कंट्रोल को बताएं कि यह खराब है</translation>
    </message>
    <message>
        <source>Tell Control that {gear} has failed.</source>
        <translation>कंट्रोल को बताएं कि {gear} खराब है।</translation>
    </message>
    <message>
        <source>Tell {station} that {train} has arrived complete.</source>
        <translation>{station} को बताएं कि {train} पूरी आ गई है।</translation>
    </message>
    <message>
        <source>Tell {station} that {train} has left.</source>
        <translation>{station} को बताएं कि {train} छूट गई है।</translation>
    </message>
    <message>
        <source>Tested and found working</source>
        <translation>जांच में ठीक पाया</translation>
    </message>
    <message>
        <source>Testing</source>
        <translation>परीक्षण</translation>
    </message>
    <message>
        <source>That is the private number that you gave me last. Give me the next.</source>
        <translation>यह प्राइवेट नम्बर आप पिछली बार दे चुके हैं। अगला दें।</translation>
    </message>
    <message>
        <source>the block instrument shows no line clear to {station}</source>
        <translation>ब्लॉक यंत्र पर {station} के लिए लाइन क्लियर नहीं है</translation>
    </message>
    <message>
        <source>the block instrument&apos;s key is out</source>
        <translation>ब्लॉक यंत्र की चाबी निकली हुई है</translation>
    </message>
    <message>
        <source>the block panel does not show line closed</source>
        <translation>ब्लॉक पैनल पर &apos;लाइन क्लोज्ड&apos; नहीं है</translation>
    </message>
    <message>
        <source>the block section to {station} is not clear</source>
        <translation>{station} की ओर का ब्लॉक खंड साफ नहीं है</translation>
    </message>
    <message>
        <source>The buzzer is silent.</source>
        <translation>बजर शांत है।</translation>
    </message>
    <message>
        <source>The buzzer is sounding: a train has entered or arrived.</source>
        <translation>बजर बज रहा है: गाड़ी खंड में गई है या पहुंच गई है।</translation>
    </message>
    <message>
        <source>The cancellation of {route} has stopped: the route reads occupied.</source>
        <translation>{route} का रद्द होना रुक गया: रूट घिरा दिख रहा है।</translation>
    </message>
    <message>
        <source>The clamp is off point {point}.</source>
        <translation>कांटा {point} से क्लैम्प हटा दिया है।</translation>
    </message>
    <message>
        <source>the column {name} is missing</source>
        <translation>कॉलम {name} नहीं है</translation>
    </message>
    <message>
        <source>the column {name} is there twice</source>
        <translation>कॉलम {name} दो बार है</translation>
    </message>
    <message>
        <source>The column “{column}” holds at most {limit} characters.</source>
        <translation>कॉलम “{column}” में अधिकतम {limit} अक्षर आ सकते हैं।</translation>
    </message>
    <message>
        <source>The crank handle is back. Lock it in: its button with GBRN.</source>
        <translation>क्रैंक हैंडल वापस रख दिया है। उसे लॉक करें: GBRN के साथ उसका बटन।</translation>
    </message>
    <message>
        <source>the crossing at {place} must lie in one section</source>
        <translation>{place} की क्रॉसिंग एक ही सेक्शन में होनी चाहिए</translation>
    </message>
    <message>
        <source>The data folder {folder} cannot be made: {cause}.</source>
        <translation>डेटा फोल्डर {folder} नहीं बन सकता: {cause}।</translation>
    </message>
    <message>
        <source>The disk is full, so nothing more can be saved in {file}. Earlier records are safe.</source>
        <translation>डिस्क भर गई है, इसलिए {file} में और कुछ सेव नहीं हो सकता। पहले के रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>The entry stays open until it has: {columns}.</source>
        <translation>इनके भरने तक प्रविष्टि खुली रहेगी: {columns}।</translation>
    </message>
    <message>
        <source>The file cannot be written: {cause}.</source>
        <translation>फाइल लिखी नहीं जा सकती: {cause}।</translation>
    </message>
    <message>
        <source>the file is in format {found}; this release reads format {known}</source>
        <translation>फाइल फॉर्मेट {found} में है; यह संस्करण फॉर्मेट {known} पढ़ता है</translation>
    </message>
    <message>
        <source>the file is larger than the limit of 5 MB</source>
        <translation>फाइल 5 MB की सीमा से बड़ी है</translation>
    </message>
    <message>
        <source>The graphics library Qt could not be loaded ({cause}). Delete the folder .venv beside run.py and start again, or install Station Master again.</source>
        <translation>ग्राफिक्स लाइब्रेरी Qt लोड नहीं हो सकी ({cause})। run.py के पास वाला फोल्डर .venv हटाकर फिर चलाएं, या Station Master दोबारा इंस्टॉल करें।</translation>
    </message>
    <message>
        <source>The guard says that the train has arrived complete, clear of the points.</source>
        <translation>गार्ड के अनुसार गाड़ी पूरी आ गई है और कांटों का फाउलिंग मार्क साफ है।</translation>
    </message>
    <message>
        <source>The guard says that the train is complete, but its rear stands foul of the points.</source>
        <translation>गार्ड के अनुसार गाड़ी पूरी है, पर पिछला हिस्सा कांटों का फाउलिंग मार्क साफ नहीं कर रहा।</translation>
    </message>
    <message>
        <source>the handle is locked until {station} frees it for that position</source>
        <translation>जब तक {station} उस स्थिति के लिए रिलीज न दे, हैंडल लॉक रहेगा</translation>
    </message>
    <message>
        <source>The handle turns only while the other end holds PB2 and the needle swings.</source>
        <translation>हैंडल तभी घूमता है जब दूसरे छोर ने PB2 दबा रखा हो और सुई झुकी हो।</translation>
    </message>
    <message>
        <source>The key is in. Click to take it out, for shunting beyond the advanced starter.</source>
        <translation>चाबी लगी है। अग्रिम प्रस्थान सिगनल के आगे शंटिंग करनी हो तो क्लिक करके निकालें।</translation>
    </message>
    <message>
        <source>The key is in: the instrument can be worked. Click to take it out.</source>
        <translation>चाबी लगी है: यंत्र चलाया जा सकता है। निकालने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>The key is in: the panel can be worked. Click to take it out.</source>
        <translation>चाबी लगी है: पैनल चलाया जा सकता है। निकालने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>The key is locked at your panel. Release it: {button} with GBN.</source>
        <translation>चाबी आपके पैनल पर लॉक है। उसे रिलीज करें: GBN के साथ {button}</translation>
    </message>
    <message>
        <source>The key is out: line clear can be neither given nor taken. Click to put it back.</source>
        <translation>चाबी निकली है: लाइन क्लियर न दिया जा सकता है, न लिया जा सकता है। वापस लगाने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>The key is out: the instrument is locked. Click to put it in.</source>
        <translation>चाबी निकली है: यंत्र लॉक है। लगाने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>The key is out: the panel is locked as it was last set. Click to put it in.</source>
        <translation>चाबी निकली है: पैनल जैसा सेट था, वैसा ही लॉक है। लगाने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>the key of gate {gate} is already with the gateman</source>
        <translation>फाटक {gate} की चाबी पहले से फाटकवाले के पास है</translation>
    </message>
    <message>
        <source>The last train arrived complete. I am co-operating; press RESET.</source>
        <translation>पिछली गाड़ी पूरी आ गई है। मैं सहयोग दे रहा हूं; RESET दबाएं।</translation>
    </message>
    <message>
        <source>the layout has more than the limit of 2,000 routes</source>
        <translation>लेआउट में 2,000 की सीमा से अधिक रूट हैं</translation>
    </message>
    <message>
        <source>the layout has more than the limit of 20,000 tiles</source>
        <translation>लेआउट में 20,000 की सीमा से अधिक टाइलें हैं</translation>
    </message>
    <message>
        <source>the line is too long</source>
        <translation>पंक्ति बहुत लम्बी है</translation>
    </message>
    <message>
        <source>the line to a neighbour is one run of tiles</source>
        <translation>पड़ोसी स्टेशन की लाइन टाइलों की एक ही कतार होती है</translation>
    </message>
    <message>
        <source>the line to a neighbour must join the station at one end only</source>
        <translation>पड़ोसी स्टेशन की लाइन इस स्टेशन से एक ही सिरे पर जुड़नी चाहिए</translation>
    </message>
    <message>
        <source>The log shows no failure of {gear}.</source>
        <translation>लॉग में {gear} की कोई विफलता नहीं है।</translation>
    </message>
    <message>
        <source>The maintainer has given his memo. Close the register&apos;s entry for {gear}.</source>
        <translation>अनुरक्षक ने मेमो दे दिया है। पंजिका में {gear} की प्रविष्टि बंद करें।</translation>
    </message>
    <message>
        <source>The maintainer writes this</source>
        <translation>इसे अनुरक्षक लिखता है</translation>
    </message>
    <message>
        <source>The mouse wheel zooms the panel, and dragging moves it.</source>
        <translation>माउस के पहिये से पैनल छोटा-बड़ा होता है, और खींचने से खिसकता है।</translation>
    </message>
    <message>
        <source>the name {name} is already in use</source>
        <translation>नाम {name} पहले से प्रयोग में है</translation>
    </message>
    <message>
        <source>The needle is upright: no current comes from the other end, so the handle is locked.</source>
        <translation>सुई सीधी है: दूसरे छोर से करंट नहीं आ रहा, इसलिए हैंडल लॉक है।</translation>
    </message>
    <message>
        <source>The needle swings: the other end is holding PB2, so the handle can be turned now.</source>
        <translation>सुई झुकी है: दूसरे छोर ने PB2 दबा रखा है, इसलिए अब हैंडल घुमा सकते हैं।</translation>
    </message>
    <message>
        <source>the neighbour&apos;s km puts it within the track that is drawn</source>
        <translation>पड़ोसी स्टेशन का km बनाए गए ट्रैक के भीतर ही पड़ता है</translation>
    </message>
    <message>
        <source>The point is detected normal.</source>
        <translation>कांटे का डिटेक्शन नॉर्मल में है।</translation>
    </message>
    <message>
        <source>The point is detected reverse.</source>
        <translation>कांटे का डिटेक्शन रिवर्स में है।</translation>
    </message>
    <message>
        <source>The points lead {owner} to the end of the track.</source>
        <translation>कांटे {owner} का मार्ग ट्रैक के आखिरी सिरे की ओर ले जाते हैं।</translation>
    </message>
    <message>
        <source>The records cannot be opened</source>
        <translation>रिकार्ड खुल नहीं सकते</translation>
    </message>
    <message>
        <source>The records cannot be written</source>
        <translation>रिकार्ड लिखे नहीं जा सकते</translation>
    </message>
    <message>
        <source>The records in {file} are damaged, and have been left as they are. Put a good copy in their place, or move the file away to start afresh.</source>
        <translation>{file} के रिकार्ड खराब हो गए हैं; उन्हें छेड़ा नहीं गया है। उनकी जगह सही प्रति रखें, या नए सिरे से शुरू करने के लिए फाइल वहां से हटाएं।</translation>
    </message>
    <message>
        <source>The records in {file} cannot be used: {cause}.</source>
        <translation>{file} के रिकार्ड काम में नहीं लिए जा सकते: {cause}।</translation>
    </message>
    <message>
        <source>The records in {file} cannot be written to. Make the file and its folder writable, or choose another data folder.</source>
        <translation>{file} के रिकार्ड में लिखा नहीं जा सकता। फाइल और उसके फोल्डर में लिखने की अनुमति दें, या दूसरा डेटा फोल्डर चुनें।</translation>
    </message>
    <message>
        <source>The records in {file} were written by a newer Station Master, and have been left as they are. Install the newer version to open them.</source>
        <translation>{file} के रिकार्ड Station Master के नए संस्करण ने लिखे हैं; उन्हें छेड़ा नहीं गया है। उन्हें खोलने के लिए नया संस्करण इंस्टॉल करें।</translation>
    </message>
    <message>
        <source>The register fills in the column “{column}” itself.</source>
        <translation>कॉलम “{column}” पंजिका में अपने आप भरता है।</translation>
    </message>
    <message>
        <source>the reverse legs of its two ends do not lead to each other</source>
        <translation>इसके दोनों सिरों के रिवर्स मार्ग आपस में नहीं मिलते</translation>
    </message>
    <message>
        <source>the route from {signal} to {exit} has no button</source>
        <translation>{signal} से {exit} के रूट का कोई बटन नहीं है</translation>
    </message>
    <message>
        <source>the route from {signal} to {exit} has no button for its short overlap</source>
        <translation>{signal} से {exit} के रूट के छोटे ओवरलैप का कोई बटन नहीं है</translation>
    </message>
    <message>
        <source>The route indicator is lit for line {line}.</source>
        <translation>रूट इंडिकेटर लाइन {line} के लिए जल रहा है।</translation>
    </message>
    <message>
        <source>The route {route} has not set: a point did not go over.</source>
        <translation>रूट {route} सेट नहीं हुआ: कोई कांटा पूरा नहीं चला।</translation>
    </message>
    <message>
        <source>the route {route} is already being cancelled</source>
        <translation>रूट {route} पहले से रद्द हो रहा है</translation>
    </message>
    <message>
        <source>the route {route} is already set from that post</source>
        <translation>उसी खम्भे से रूट {route} पहले से सेट है</translation>
    </message>
    <message>
        <source>the route {route} is set in the opposite direction</source>
        <translation>उल्टी दिशा में रूट {route} सेट है</translation>
    </message>
    <message>
        <source>the route {route} is still being released behind the last train</source>
        <translation>पिछली गाड़ी के पीछे रूट {route} अभी रिलीज हो रहा है</translation>
    </message>
    <message>
        <source>the route {route} leaves line {line} the other way</source>
        <translation>लाइन {line} से दूसरी दिशा में रूट {route} सेट है</translation>
    </message>
    <message>
        <source>the row has more cells than there are headings</source>
        <translation>इस पंक्ति में शीर्षकों से अधिक खाने हैं</translation>
    </message>
    <message>
        <source>the shunt key comes out only at line closed</source>
        <translation>शंट चाबी केवल &apos;लाइन क्लोज्ड&apos; में निकलती है</translation>
    </message>
    <message>
        <source>the shunt key is out</source>
        <translation>शंट चाबी निकली हुई है</translation>
    </message>
    <message>
        <source>the Station Master&apos;s key is out</source>
        <translation>स्टेशन मास्टर की चाबी निकली हुई है</translation>
    </message>
    <message>
        <source>The station or the program has changed, so a new shift begins. All records are kept.</source>
        <translation>स्टेशन या प्रोग्राम बदल गया है, इसलिए नई पाली शुरू हो रही है। सभी रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>the text cannot be read; save the file as UTF-8</source>
        <translation>पाठ पढ़ा नहीं जा सकता; फाइल को UTF-8 में सेव करें</translation>
    </message>
    <message>
        <source>the tile at {place} is already part of {other}</source>
        <translation>{place} की टाइल पहले से {other} में है</translation>
    </message>
    <message>
        <source>the tiles of the point at {place} must lie in one section</source>
        <translation>{place} के कांटे की टाइलें एक ही सेक्शन में होनी चाहिए</translation>
    </message>
    <message>
        <source>the timetable has more than the limit of 10,000 trains</source>
        <translation>समय-सारणी में 10,000 की सीमा से अधिक गाड़ियां हैं</translation>
    </message>
    <message>
        <source>the track does not fork at {place}</source>
        <translation>{place} पर ट्रैक दो ओर नहीं बंटता</translation>
    </message>
    <message>
        <source>the track has a loose end at {place}</source>
        <translation>{place} पर ट्रैक का सिरा खुला छूटा है</translation>
    </message>
    <message>
        <source>the train has not arrived over the route {route}</source>
        <translation>गाड़ी रूट {route} से होकर अभी पहुंची नहीं है</translation>
    </message>
    <message>
        <source>The train has passed. Have the clamp taken off point {point}.</source>
        <translation>गाड़ी निकल गई है। कांटा {point} से क्लैम्प हटवाएं।</translation>
    </message>
    <message>
        <source>the waits add up to more than the limit of 31 days</source>
        <translation>सभी wait मिलाकर 31 दिन की सीमा से अधिक हैं</translation>
    </message>
    <message>
        <source>The {format} format needs a file to be written to: give --out.</source>
        <translation>{format} फॉर्मेट के लिए फाइल का नाम चाहिए: --out दें।</translation>
    </message>
    <message>
        <source>The {register} has no column “{column}”. These can be written: {columns}.</source>
        <translation>{register} में “{column}” कॉलम नहीं है। इनमें लिख सकते हैं: {columns}।</translation>
    </message>
    <message>
        <source>The {register} has no entry for “{entry}”.</source>
        <translation>{register} में “{entry}” की कोई प्रविष्टि नहीं है।</translation>
    </message>
    <message>
        <source>There are vehicles on point {point}. I will not move it.</source>
        <translation>कांटा {point} पर वाहन हैं। मैं इसे नहीं चलाऊंगा।</translation>
    </message>
    <message>
        <source>There are vehicles on {track}.</source>
        <translation>{track} पर वाहन हैं।</translation>
    </message>
    <message>
        <source>there is already a point at {place}</source>
        <translation>{place} पर पहले से कांटा है</translation>
    </message>
    <message>
        <source>there is already a train {train} here</source>
        <translation>गाड़ी {train} यहां पहले से है</translation>
    </message>
    <message>
        <source>There is no answer: the train has gone.</source>
        <translation>कोई जवाब नहीं: गाड़ी जा चुकी है।</translation>
    </message>
    <message>
        <source>There is no axle counter to reset.</source>
        <translation>रीसेट करने के लिए कोई एक्सल काउंटर नहीं है।</translation>
    </message>
    <message>
        <source>There is no button {name}</source>
        <translation>{name} नाम का कोई बटन नहीं है</translation>
    </message>
    <message>
        <source>There is no form &apos;{name}&apos;. The forms are: {forms}.</source>
        <translation>&apos;{name}&apos; नाम का कोई फार्म नहीं है। फार्म ये हैं: {forms}</translation>
    </message>
    <message>
        <source>There is no format called “{format}”. The formats are: {formats}.</source>
        <translation>“{format}” नाम का कोई फॉर्मेट नहीं है। फॉर्मेट ये हैं: {formats}।</translation>
    </message>
    <message>
        <source>There is no hand signal at {signal} now.</source>
        <translation>अब {signal} पर कोई हैंड सिगनल नहीं है।</translation>
    </message>
    <message>
        <source>there is no interlocked gate {name} on the panel</source>
        <translation>पैनल पर {name} नाम का कोई अन्तर्पाशित फाटक नहीं है</translation>
    </message>
    <message>
        <source>There is no line clear to cancel.</source>
        <translation>रद्द करने के लिए कोई लाइन क्लियर नहीं है।</translation>
    </message>
    <message>
        <source>there is no neighbour {name}</source>
        <translation>{name} नाम का कोई पड़ोसी स्टेशन नहीं है</translation>
    </message>
    <message>
        <source>there is no overlap beyond {signal}: no stop signal, sand hump, dead end or overrun line</source>
        <translation>{signal} के आगे ओवरलैप नहीं है: न रोक सिगनल, न सैंड हम्प, न डेड एंड, न ओवररन लाइन</translation>
    </message>
    <message>
        <source>there is no point {name}</source>
        <translation>{name} नाम का कोई कांटा नहीं है</translation>
    </message>
    <message>
        <source>There is no register called “{name}”. The registers are: {names}.</source>
        <translation>“{name}” नाम की कोई पंजिका नहीं है। पंजिकाएं ये हैं: {names}</translation>
    </message>
    <message>
        <source>there is no route {name}</source>
        <translation>{name} नाम का कोई रूट नहीं है</translation>
    </message>
    <message>
        <source>There is no screen to open the desk on. Start Station Master from the desktop. Without a screen, the command &apos;picture&apos; can save the desk as an image.</source>
        <translation>डेस्क खोलने के लिए कोई स्क्रीन नहीं है। Station Master को डेस्कटॉप से चलाएं। स्क्रीन न हो तो &apos;picture&apos; कमांड से डेस्क का चित्र सेव हो सकता है।</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>ऐसी कोई फाइल नहीं है</translation>
    </message>
    <message>
        <source>there is no such file or station; the shipped stations are {names}</source>
        <translation>ऐसी कोई फाइल या स्टेशन नहीं है; साथ दिए गए स्टेशन ये हैं: {names}</translation>
    </message>
    <message>
        <source>there is no track section {name}</source>
        <translation>{name} नाम का कोई ट्रैक सेक्शन नहीं है</translation>
    </message>
    <message>
        <source>there is no train {train} here</source>
        <translation>यहां गाड़ी {train} नहीं है</translation>
    </message>
    <message>
        <source>there is no unused line clear that this button can cancel</source>
        <translation>ऐसा कोई बिना प्रयोग हुआ लाइन क्लियर नहीं है जो इस बटन से रद्द हो सके</translation>
    </message>
    <message>
        <source>there is no unused line clear that this switch can cancel</source>
        <translation>ऐसा कोई बिना प्रयोग हुआ लाइन क्लियर नहीं है जो इस स्विच से रद्द हो सके</translation>
    </message>
    <message>
        <source>there is no {what} &apos;{word}&apos;</source>
        <translation>&apos;{word}&apos; नाम का कोई {what} नहीं है</translation>
    </message>
    <message>
        <source>there is no {what} &apos;{word}&apos;; did you mean {name}?</source>
        <translation>&apos;{word}&apos; नाम का कोई {what} नहीं है; क्या आपका मतलब {name} है?</translation>
    </message>
    <message>
        <source>there is no {what} &apos;{word}&apos;; use one of: {names}</source>
        <translation>&apos;{word}&apos; नाम का कोई {what} नहीं है; इनमें से एक लिखें: {names}</translation>
    </message>
    <message>
        <source>There is nothing to choose yet</source>
        <translation>चुनने के लिए अभी कुछ नहीं है</translation>
    </message>
    <message>
        <source>these buttons do nothing together</source>
        <translation>इन बटनों को साथ दबाने से कुछ नहीं होता</translation>
    </message>
    <message>
        <source>these buttons make no route</source>
        <translation>इन बटनों से कोई रूट नहीं बनता</translation>
    </message>
    <message>
        <source>This file holds the records themselves. Choose another name.</source>
        <translation>इसी फाइल में सारे रिकार्ड रखे हैं। कोई दूसरा नाम चुनें।</translation>
    </message>
    <message>
        <source>This form does not name my signal, {signal}. I cannot move on it.</source>
        <translation>इस फार्म में मेरा सिगनल {signal} नहीं लिखा है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form gives the wrong direction for my train. I cannot move on it.</source>
        <translation>इस फार्म में मेरी गाड़ी की दिशा गलत है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form is not made out to my train, {train}. I cannot move on it.</source>
        <translation>यह फार्म मेरी गाड़ी {train} के नाम नहीं है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form is not signed. I cannot move on it.</source>
        <translation>इस फार्म पर हस्ताक्षर नहीं हैं। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>this is a workbook or a document; save it as CSV or plain text, in UTF-8</source>
        <translation>यह वर्कबुक या दस्तावेज है; इसे UTF-8 में CSV या सादे पाठ के रूप में सेव करें</translation>
    </message>
    <message>
        <source>this is not plain text: it holds the control character {code}</source>
        <translation>यह सादा पाठ नहीं है: इसमें कंट्रोल कैरेक्टर {code} है</translation>
    </message>
    <message>
        <source>this is not valid CSV: {why}</source>
        <translation>यह सही CSV नहीं है: {why}</translation>
    </message>
    <message>
        <source>this is not valid TOML: {why}</source>
        <translation>यह सही TOML नहीं है: {why}</translation>
    </message>
    <message>
        <source>this is the wrong kind of value</source>
        <translation>यह मान गलत प्रकार का है</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>समय</translation>
    </message>
    <message>
        <source>Time failed</source>
        <translation>विफलता का समय</translation>
    </message>
    <message>
        <source>Time release</source>
        <translation>टाइम रिलीज</translation>
    </message>
    <message>
        <source>Time restored</source>
        <translation>ठीक होने का समय</translation>
    </message>
    <message>
        <source>To set a route to here, press it with one of: {names}.</source>
        <translation>यहां तक का रूट सेट करने के लिए इसे इनमें से एक के साथ दबाएं: {names}</translation>
    </message>
    <message>
        <source>To set a route, press this button and then one of: {names}.</source>
        <translation>रूट सेट करने के लिए यह बटन दबाएं, फिर इनमें से एक: {names}</translation>
    </message>
    <message>
        <source>Too late: the train has entered the section.</source>
        <translation>देर हो गई: गाड़ी खंड में प्रवेश कर चुकी है।</translation>
    </message>
    <message>
        <source>topic</source>
        <translation>विषय</translation>
    </message>
    <message>
        <source>Track circuit shows occupied</source>
        <translation>ट्रैक सर्किट घिरा दिख रहा है</translation>
    </message>
    <message>
        <source>Track circuits</source>
        <translation>ट्रैक सर्किट</translation>
    </message>
    <message>
        <source>track from {start} to {end} must be level, or slant one row for each column</source>
        <translation>{start} से {end} तक ट्रैक एक ही पंक्ति में हो, या हर कॉलम पर एक पंक्ति तिरछा हो</translation>
    </message>
    <message>
        <source>track section</source>
        <translation>ट्रैक सेक्शन</translation>
    </message>
    <message>
        <source>Track section {name}, {length} m</source>
        <translation>ट्रैक सेक्शन {name}, {length} मी.</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>ट्रैक</translation>
    </message>
    <message>
        <source>tracks meet at {place}, but no point is there</source>
        <translation>{place} पर ट्रैक मिलते हैं, पर वहां कांटा नहीं है</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>गाड़ी</translation>
    </message>
    <message>
        <source>Train coming from</source>
        <translation>ट्रेन कमिंग फ्रॉम</translation>
    </message>
    <message>
        <source>Train coming from {name}</source>
        <translation>ट्रेन कमिंग फ्रॉम: {name} से आने वाली गाड़ी</translation>
    </message>
    <message>
        <source>Train divided</source>
        <translation>गाड़ी विभाजित हो गई</translation>
    </message>
    <message>
        <source>Train entering section</source>
        <translation>गाड़ी खंड में प्रवेश कर रही है</translation>
    </message>
    <message>
        <source>Train going to</source>
        <translation>ट्रेन गोइंग टू</translation>
    </message>
    <message>
        <source>Train going to button</source>
        <translation>&apos;ट्रेन गोइंग टू&apos; बटन</translation>
    </message>
    <message>
        <source>Train going to {name}</source>
        <translation>ट्रेन गोइंग टू: {name} जाने वाली गाड़ी</translation>
    </message>
    <message>
        <source>Train on line</source>
        <translation>ट्रेन ऑन लाइन</translation>
    </message>
    <message>
        <source>Train out of section, or obstruction removed</source>
        <translation>गाड़ी खंड से बाहर, या अवरोध हटा</translation>
    </message>
    <message>
        <source>Train passed without tail lamp</source>
        <translation>गाड़ी बिना टेल लैम्प के निकली</translation>
    </message>
    <message>
        <source>train {train}</source>
        <translation>गाड़ी {train}</translation>
    </message>
    <message>
        <source>train {train} departs before it arrives</source>
        <translation>गाड़ी {train} का प्रस्थान उसके आगमन से पहले है</translation>
    </message>
    <message>
        <source>train {train} is in the timetable twice</source>
        <translation>गाड़ी {train} समय-सारणी में दो बार है</translation>
    </message>
    <message>
        <source>train {train} must come from one side and go to the other</source>
        <translation>गाड़ी {train} एक ओर से आकर दूसरी ओर जानी चाहिए</translation>
    </message>
    <message>
        <source>Training copy. Not a railway record.</source>
        <translation>प्रशिक्षण प्रति। यह रेलवे का रिकार्ड नहीं है।</translation>
    </message>
    <message>
        <source>Training copy. Not a railway record. An extract of {shown} out of {total} entries.</source>
        <translation>प्रशिक्षण प्रति। यह रेलवे का रिकार्ड नहीं है। कुल {total} में से {shown} प्रविष्टियों का अंश।</translation>
    </message>
    <message>
        <source>Trains</source>
        <translation>गाड़ियां</translation>
    </message>
    <message>
        <source>Trains and duties</source>
        <translation>गाड़ियां और काम</translation>
    </message>
    <message>
        <source>Trains detained</source>
        <translation>विलम्बित गाड़ियां</translation>
    </message>
    <message>
        <source>Turn the {station} handle to line closed.</source>
        <translation>{station} का हैंडल &apos;लाइन क्लोज्ड&apos; पर करें।</translation>
    </message>
    <message>
        <source>Turn the {station} handle to train coming from.</source>
        <translation>{station} का हैंडल &apos;ट्रेन कमिंग फ्रॉम&apos; (TCF) पर करें।</translation>
    </message>
    <message>
        <source>Turn the {station} handle to train going to.</source>
        <translation>{station} का हैंडल &apos;ट्रेन गोइंग टू&apos; (TGT) पर करें।</translation>
    </message>
    <message>
        <source>Two buttons together: click one and then the other, or drag from one to the other. Esc lets go.</source>
        <translation>दो बटन एक साथ: पहले एक पर, फिर दूसरे पर क्लिक करें, या माउस दबाकर एक से दूसरे तक ले जाएं। Esc से बटन छूट जाता है।</translation>
    </message>
    <message>
        <source>two routes from {signal} end at the button {button}; each needs its own</source>
        <translation>{signal} के दो रूट बटन {button} पर खत्म होते हैं; हर रूट का अपना बटन चाहिए</translation>
    </message>
    <message>
        <source>UFSBI block panel for the section to {name}</source>
        <translation>{name} खंड का UFSBI ब्लॉक पैनल</translation>
    </message>
    <message>
        <source>Understood. I am standing, and will wait for {signal}.</source>
        <translation>समझ गया। मैं खड़ा हूं और {signal} का इंतजार करूंगा।</translation>
    </message>
    <message>
        <source>Understood. I will go on from {signal} at {speed} km/h.</source>
        <translation>समझ गया। {signal} से आगे {speed} कि.मी./घंटा से चलूंगा।</translation>
    </message>
    <message>
        <source>Understood. I will pass {signal} at {speed} km/h once I get the hand signal.</source>
        <translation>समझ गया। हैंड सिगनल मिलने पर {signal} को {speed} कि.मी./घंटा से पार करूंगा।</translation>
    </message>
    <message>
        <source>UP</source>
        <translation>अप</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>अप</translation>
    </message>
    <message>
        <source>Use it only when both ends have made sure that the last train arrived complete.</source>
        <translation>इसका प्रयोग तभी करें जब दोनों छोर पिछली गाड़ी का पूर्ण आगमन सुनिश्चित कर लें।</translation>
    </message>
    <message>
        <source>Vehicles running away</source>
        <translation>वाहन लुढ़क भागे हैं</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>रुकें</translation>
    </message>
    <message>
        <source>Wait for Control&apos;s orders.</source>
        <translation>कंट्रोल के आदेश का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for gate {gate} to report that it is closed.</source>
        <translation>फाटक {gate} से बंद होने की सूचना का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for the points to go over.</source>
        <translation>कांटे सेट होने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for {station} to give line clear.</source>
        <translation>{station} से लाइन क्लियर मिलने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for {train} to stop at {signal}.</source>
        <translation>{train} के {signal} पर रुकने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait until the points are clamped.</source>
        <translation>कांटे क्लैम्प होने तक इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait: the time for a cancellation is running.</source>
        <translation>रुकें: रद्द करने का समय चल रहा है।</translation>
    </message>
    <message>
        <source>Waiting at {signal}</source>
        <translation>{signal} पर खड़ी है</translation>
    </message>
    <message>
        <source>Watch {train} pass {signal}.</source>
        <translation>{train} को {signal} पार करते देखें।</translation>
    </message>
    <message>
        <source>We have not arrived yet.</source>
        <translation>हम अभी पहुंचे नहीं हैं।</translation>
    </message>
    <message>
        <source>Welcome. This guide will bring your first train in. {duty}</source>
        <translation>स्वागत है। यह गाइड पहली गाड़ी लेने में आपका साथ देगी। {duty}</translation>
    </message>
    <message>
        <source>What are your orders for {train}?</source>
        <translation>{train} के लिए आपका क्या आदेश है?</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>कहां है</translation>
    </message>
    <message>
        <source>Where are you, and what are you waiting for?</source>
        <translation>आप कहां हैं, और किस बात का इंतजार है?</translation>
    </message>
    <message>
        <source>Which trains are coming?</source>
        <translation>कौन-कौन सी गाड़ियां आ रही हैं?</translation>
    </message>
    <message>
        <source>White: line clear has been obtained, and the block instrument has freed this signal.</source>
        <translation>सफेद: लाइन क्लियर मिल गया है, और ब्लॉक यंत्र ने यह सिगनल रिलीज कर दिया है।</translation>
    </message>
    <message>
        <source>White: the point is locked and cannot be thrown.</source>
        <translation>सफेद: कांटा लॉक है और चलाया नहीं जा सकता।</translation>
    </message>
    <message>
        <source>White: the section reads clear, and is locked in a route or an overlap.</source>
        <translation>सफेद: सेक्शन साफ दिख रहा है, और किसी रूट या ओवरलैप में लॉक है।</translation>
    </message>
    <message>
        <source>Who was told, and when</source>
        <translation>किसे और कब सूचना दी</translation>
    </message>
    <message>
        <source>Windows could not load the graphics library Qt ({cause}). Station Master needs Windows 10 or later. Install the Microsoft Visual C++ Redistributable, then start again.</source>
        <translation>Windows ग्राफिक्स लाइब्रेरी Qt को लोड नहीं कर सका ({cause})। Station Master के लिए Windows 10 या उससे नया चाहिए। Microsoft Visual C++ Redistributable इंस्टॉल करके फिर चलाएं।</translation>
    </message>
    <message>
        <source>With these written, the entry is closed.</source>
        <translation>इन्हें लिखते ही प्रविष्टि बंद हो जाएगी।</translation>
    </message>
    <message>
        <source>Withdraw your hand signal at {signal}.</source>
        <translation>{signal} पर अपना हैंड सिगनल हटा लें।</translation>
    </message>
    <message>
        <source>write &quot;a name&quot;, or [&quot;English&quot;, &quot;Hindi&quot;]</source>
        <translation>&quot;नाम&quot; लिखें, या [&quot;अंग्रेजी&quot;, &quot;हिन्दी&quot;]</translation>
    </message>
    <message>
        <source>write a place as &quot;column,row&quot;, such as &quot;12,5&quot;</source>
        <translation>स्थान &quot;कॉलम,पंक्ति&quot; के रूप में लिखें, जैसे &quot;12,5&quot;</translation>
    </message>
    <message>
        <source>write a time, such as &quot;10:00&quot;</source>
        <translation>समय लिखें, जैसे &quot;10:00&quot;</translation>
    </message>
    <message>
        <source>Write in the register</source>
        <translation>पंजिका में लिखें</translation>
    </message>
    <message>
        <source>write the size as 1366x768, each side from {least} to {most}</source>
        <translation>आकार 1366x768 की तरह लिखें; लम्बाई और चौड़ाई {least} से {most} तक हों</translation>
    </message>
    <message>
        <source>write two or more places, such as &quot;8,5 11,5&quot;</source>
        <translation>दो या अधिक स्थान लिखें, जैसे &quot;8,5 11,5&quot;</translation>
    </message>
    <message>
        <source>Write with the mouse</source>
        <translation>माउस से लिखें</translation>
    </message>
    <message>
        <source>Written memo: {gear} is fit for use. {cause}. {repair}.</source>
        <translation>लिखित मेमो: {gear} प्रयोग के लिए फिट है। {cause}। {repair}।</translation>
    </message>
    <message>
        <source>Written report: {gear} has failed. Please attend.</source>
        <translation>लिखित सूचना: {gear} खराब हो गया है। कृपया आकर ठीक करें।</translation>
    </message>
    <message>
        <source>Wrong. My private number was {number}.</source>
        <translation>गलत। मेरा प्राइवेट नम्बर {number} था।</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>पीला</translation>
    </message>
    <message>
        <source>Yellow lamp dead</source>
        <translation>पीली बत्ती खराब</translation>
    </message>
    <message>
        <source>Yellow: a train has entered or left the section. Press ACKN.</source>
        <translation>पीली: गाड़ी खंड में गई है या उससे निकली है। ACKN दबाएं।</translation>
    </message>
    <message>
        <source>Yellow: co-operation is being given for a cancellation.</source>
        <translation>पीली: रद्द करने के लिए सहयोग दिया जा रहा है।</translation>
    </message>
    <message>
        <source>Yellow: no line clear stands, and no train is in the section.</source>
        <translation>पीली: न कोई लाइन क्लियर है, न खंड में कोई गाड़ी।</translation>
    </message>
    <message>
        <source>Yellow: proceed, and be ready to stop at the next stop signal.</source>
        <translation>पीला: आगे बढ़ें, और अगले रोक सिगनल पर रुकने को तैयार रहें।</translation>
    </message>
    <message>
        <source>Yellow: the other end is co-operating in a reset.</source>
        <translation>पीली: दूसरा छोर रीसेट में सहयोग दे रहा है।</translation>
    </message>
    <message>
        <source>Yellow: the signals and their controls are normal.</source>
        <translation>पीली: सिगनल और उनके कंट्रोल नॉर्मल हैं।</translation>
    </message>
    <message>
        <source>Yellow: the train may draw ahead with caution, ready to stop short of any obstruction.</source>
        <translation>पीला: गाड़ी सावधानी से आगे बढ़ सकती है, और किसी भी अवरोध से पहले रुकने को तैयार रहे।</translation>
    </message>
    <message>
        <source>You have taken line clear without asking me. Ask for it, or cancel it.</source>
        <translation>आपने मुझसे पूछे बिना लाइन क्लियर ले लिया है। इसे मांगें, या रद्द करें।</translation>
    </message>
    <message>
        <source>You may open the gate.</source>
        <translation>आप फाटक खोल सकते हैं।</translation>
    </message>
    <message>
        <source>You to {party}</source>
        <translation>आप → {party}</translation>
    </message>
    <message>
        <source>You walk out to see {gear}.</source>
        <translation>आप {gear} को देखने मौके पर जाते हैं।</translation>
    </message>
    <message>
        <source>Your last shift goes on. For a fresh one, choose Shift, then Begin a new shift.</source>
        <translation>आपकी पिछली पाली जारी है। नई के लिए &apos;पाली&apos; में &apos;नई पाली शुरू करें&apos; चुनें।</translation>
    </message>
    <message>
        <source>Your private number sheet. Numbers are used in their printed order.</source>
        <translation>आपकी प्राइवेट नम्बर शीट। नम्बर छपे हुए क्रम में ही दिए जाते हैं।</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>बड़ा करें</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>छोटा करें</translation>
    </message>
    <message>
        <source>{buttons} refused: {reason}</source>
        <translation>{buttons} अस्वीकार: {reason}</translation>
    </message>
    <message>
        <source>{button} does nothing alone; press it with another button</source>
        <translation>अकेले {button} से कुछ नहीं होता; इसे दूसरे बटन के साथ दबाएं</translation>
    </message>
    <message>
        <source>{button} has a collar on it</source>
        <translation>{button} पर कॉलर लगा है</translation>
    </message>
    <message>
        <source>{cause}</source>
        <translation>{cause}</translation>
    </message>
    <message>
        <source>{direction} {kind}</source>
        <translation>{direction} {kind}</translation>
    </message>
    <message>
        <source>{direction} {kind}, line {line}</source>
        <translation>{direction} {kind}, लाइन {line}</translation>
    </message>
    <message>
        <source>{field} is given twice, as &apos;{first}&apos; and as &apos;{second}&apos;.</source>
        <translation>{field} दो बार दिया गया है: &apos;{first}&apos; और &apos;{second}&apos;।</translation>
    </message>
    <message>
        <source>{field}: &apos;{value}&apos; is not a date. Write it like 25-03-2026.</source>
        <translation>{field}: &apos;{value}&apos; तारीख नहीं है। इसे 25-03-2026 की तरह लिखें।</translation>
    </message>
    <message>
        <source>{field}: &apos;{value}&apos; is not a time. Write it like 14:05.</source>
        <translation>{field}: &apos;{value}&apos; समय नहीं है। इसे 14:05 की तरह लिखें।</translation>
    </message>
    <message>
        <source>{field}: &apos;{value}&apos; is not one of {options}.</source>
        <translation>{field}: &apos;{value}&apos; इनमें से कोई नहीं है: {options}।</translation>
    </message>
    <message>
        <source>{file} already exists. Choose another name.</source>
        <translation>{file} पहले से है। कोई दूसरा नाम चुनें।</translation>
    </message>
    <message>
        <source>{file} does not hold Station Master&apos;s records, and has been left as it is. Move it away, or choose another data folder.</source>
        <translation>{file} में Station Master के रिकार्ड नहीं हैं; उसे छेड़ा नहीं गया है। उसे वहां से हटाएं, या दूसरा डेटा फोल्डर चुनें।</translation>
    </message>
    <message>
        <source>{file} is not a usable form definition: {cause}</source>
        <translation>{file} काम में आने लायक फार्म परिभाषा नहीं है: {cause}</translation>
    </message>
    <message>
        <source>{file} is not a usable form template: {cause}</source>
        <translation>{file} काम में आने लायक फार्म टेम्पलेट नहीं है: {cause}</translation>
    </message>
    <message>
        <source>{file}, line {line}: {cause}</source>
        <translation>{file}, पंक्ति {line}: {cause}</translation>
    </message>
    <message>
        <source>{file}: there is no common field &apos;{name}&apos;. The common fields are: {fields}.</source>
        <translation>{file}: &apos;{name}&apos; नाम का कोई साझा खाना नहीं है। साझा खाने ये हैं: {fields}।</translation>
    </message>
    <message>
        <source>{file}: there is no common section &apos;{name}&apos;. The common sections are: {sections}.</source>
        <translation>{file}: &apos;{name}&apos; नाम का कोई साझा भाग नहीं है। साझा भाग ये हैं: {sections}।</translation>
    </message>
    <message>
        <source>{file}: this release reads only form definitions that say version = {version}.</source>
        <translation>{file}: यह संस्करण केवल वे फार्म परिभाषाएं पढ़ता है जिनमें version = {version} लिखा हो।</translation>
    </message>
    <message>
        <source>{first}; {second}</source>
        <translation>{first}; {second}</translation>
    </message>
    <message>
        <source>{form} has no field &apos;{field}&apos;. Its fields are: {fields}.</source>
        <translation>{form} में &apos;{field}&apos; नाम का खाना नहीं है। इसके खाने ये हैं: {fields}।</translation>
    </message>
    <message>
        <source>{form} No. {serial}, train {train}</source>
        <translation>{form} सं. {serial}, गाड़ी {train}</translation>
    </message>
    <message>
        <source>{gear} has failed.</source>
        <translation>{gear} खराब हो गया है।</translation>
    </message>
    <message>
        <source>{gear} has failed. Send the maintainer a written report.</source>
        <translation>{gear} खराब है। अनुरक्षक को लिखित सूचना भेजें।</translation>
    </message>
    <message>
        <source>{gear} has no button on the panel</source>
        <translation>पैनल पर {gear} का कोई बटन नहीं है</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} घंटा {minutes} मिनट</translation>
    </message>
    <message>
        <source>{incident} The shift is paused.</source>
        <translation>{incident} पाली रोक दी गई है।</translation>
    </message>
    <message>
        <source>{key} cannot be {value}: {why}</source>
        <translation>{key} का मान {value} नहीं हो सकता: {why}</translation>
    </message>
    <message>
        <source>{key} is missing</source>
        <translation>{key} नहीं दिया गया है</translation>
    </message>
    <message>
        <source>{key} is not a key that a layout can have</source>
        <translation>लेआउट में {key} नाम की कुंजी नहीं हो सकती</translation>
    </message>
    <message>
        <source>{km} km</source>
        <translation>{km} कि.मी.</translation>
    </message>
    <message>
        <source>{km} km · gates {gates}</source>
        <translation>{km} कि.मी. · फाटक {gates}</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} मिनट</translation>
    </message>
    <message>
        <source>{name} has rung {code}.</source>
        <translation>{name} ने घंटी {code} दी है।</translation>
    </message>
    <message>
        <source>{name} is down. Press a second button, or Esc.</source>
        <translation>{name} दबा है। दूसरा बटन दबाएं, या Esc।</translation>
    </message>
    <message>
        <source>{name} is given twice</source>
        <translation>{name} दो बार दिया गया है</translation>
    </message>
    <message>
        <source>{other} already stands there</source>
        <translation>वहां पहले से {other} है</translation>
    </message>
    <message>
        <source>{party} at {time}</source>
        <translation>{party} को {time} बजे</translation>
    </message>
    <message>
        <source>{place} is not on plain track</source>
        <translation>{place} सादे ट्रैक पर नहीं है</translation>
    </message>
    <message>
        <source>{route} needs point {point} the other way; a local condition can only add to a row</source>
        <translation>{route} के लिए कांटा {point} दूसरी स्थिति में चाहिए; स्थानीय शर्त पंक्ति में केवल कुछ जोड़ सकती है</translation>
    </message>
    <message>
        <source>{signal} has no button; press {main}, COGGN and the route button</source>
        <translation>{signal} का अपना बटन नहीं है; {main}, COGGN और रूट बटन दबाएं</translation>
    </message>
    <message>
        <source>{signal} is off into an occupied block section.</source>
        <translation>{signal} घिरे ब्लॉक खंड के लिए &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>{signal} is off into an occupied line.</source>
        <translation>{signal} घिरी लाइन के लिए &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>{signal} is off into the route of {owner}.</source>
        <translation>{signal} ऐसे मार्ग के लिए &apos;ऑफ&apos; है जो {owner} के रूट में पड़ता है।</translation>
    </message>
    <message>
        <source>{signal} is off with its overlap occupied.</source>
        <translation>{signal} &apos;ऑफ&apos; है, जबकि उसका ओवरलैप घिरा है।</translation>
    </message>
    <message>
        <source>{signal} is off; put it back first with EGGN</source>
        <translation>{signal} &apos;ऑफ&apos; है; पहले उसे EGGN से &apos;ऑन&apos; करें</translation>
    </message>
    <message>
        <source>{signal} must stand at the joint where a track section begins</source>
        <translation>{signal} उस जोड़ पर होना चाहिए जहां ट्रैक सेक्शन शुरू होता है</translation>
    </message>
    <message>
        <source>{signal} shows: {aspect}.</source>
        <translation>{signal} का संकेत: {aspect}।</translation>
    </message>
    <message>
        <source>{signal}, the signal ahead, shows no light</source>
        <translation>अगला सिगनल {signal} बुझा हुआ है</translation>
    </message>
    <message>
        <source>{station} is not co-operating in a cancellation</source>
        <translation>{station} रद्द करने में सहयोग नहीं दे रहा है</translation>
    </message>
    <message>
        <source>{station} is not co-operating in a reset</source>
        <translation>{station} रीसेट में सहयोग नहीं दे रहा है</translation>
    </message>
    <message>
        <source>{text} is not a time; write it as 06:05</source>
        <translation>{text} समय नहीं है; इसे 06:05 की तरह लिखें</translation>
    </message>
    <message>
        <source>{text} is not a train number</source>
        <translation>{text} गाड़ी नम्बर नहीं है</translation>
    </message>
    <message>
        <source>{text} is not one of {names}</source>
        <translation>{text} इनमें से कोई नहीं है: {names}</translation>
    </message>
    <message>
        <source>{text} Private number {number}.</source>
        <translation>{text} प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{track} is already part of another line</source>
        <translation>{track} पहले से दूसरी लाइन में है</translation>
    </message>
    <message>
        <source>{track} is clear.</source>
        <translation>{track} साफ है।</translation>
    </message>
    <message>
        <source>{track} is locked for the route {route}</source>
        <translation>{track} रूट {route} के लिए लॉक है</translation>
    </message>
    <message>
        <source>{track} lies just past the end of a route with no overlap, and {route} is set</source>
        <translation>{track} बिना ओवरलैप वाले रूट के ठीक आगे पड़ता है, और {route} सेट है</translation>
    </message>
    <message>
        <source>{track} reads clear; there is nothing to reset</source>
        <translation>{track} साफ दिख रहा है; रीसेट की जरूरत नहीं है</translation>
    </message>
    <message>
        <source>{track} reads occupied</source>
        <translation>{track} घिरा दिख रहा है</translation>
    </message>
    <message>
        <source>{track} · Line {line} · {length} m</source>
        <translation>{track} · लाइन {line} · {length} मी.</translation>
    </message>
    <message>
        <source>{train} arrived here complete at {time}.</source>
        <translation>{train} यहां {time} बजे पूरी आ गई।</translation>
    </message>
    <message>
        <source>{train} could not stop, and has passed {signal} at on. It needs a T/369(3b) to go on.</source>
        <translation>{train} रुक नहीं सकी और {signal} को &apos;ऑन&apos; में पार कर गई। आगे चलने के लिए उसे T/369(3b) चाहिए।</translation>
    </message>
    <message>
        <source>{train} for {minutes} min</source>
        <translation>{train} ({minutes} मिनट)</translation>
    </message>
    <message>
        <source>{train} has arrived here complete.</source>
        <translation>{train} यहां पूरी आ गई है।</translation>
    </message>
    <message>
        <source>{train} has been wrecked.</source>
        <translation>{train} दुर्घटनाग्रस्त हो गई।</translation>
    </message>
    <message>
        <source>{train} has burst point {point}, which lay against it.</source>
        <translation>कांटा {point} विपरीत सेट था, {train} ने उसे बर्स्ट कर दिया।</translation>
    </message>
    <message>
        <source>{train} has collided with {other}.</source>
        <translation>{train} की {other} से टक्कर हो गई।</translation>
    </message>
    <message>
        <source>{train} has derailed at point {point}, which was not set.</source>
        <translation>कांटा {point} सेट नहीं था, {train} उस पर पटरी से उतर गई।</translation>
    </message>
    <message>
        <source>{train} has left here.</source>
        <translation>{train} यहां से छूट गई है।</translation>
    </message>
    <message>
        <source>{train} has met a standing vehicle.</source>
        <translation>{train} की खड़े वाहन से भिड़ंत हो गई।</translation>
    </message>
    <message>
        <source>{train} has met {other}.</source>
        <translation>{train} की {other} से भिड़ंत हो गई।</translation>
    </message>
    <message>
        <source>{train} has run into a standing vehicle.</source>
        <translation>{train} खड़े वाहन से टकरा गई।</translation>
    </message>
    <message>
        <source>{train} has run over gate {gate} while it was open to the road.</source>
        <translation>फाटक {gate} सड़क के लिए खुला था और {train} उस पर से निकल गई।</translation>
    </message>
    <message>
        <source>{train} has run to the end of the track: the points lay for the sand hump or dead end.</source>
        <translation>{train} ट्रैक के आखिरी सिरे तक चली गई: कांटे सैंड हम्प या डेड एंड के लिए सेट थे।</translation>
    </message>
    <message>
        <source>{train} is not the last train that passed me complete.</source>
        <translation>मेरे यहां से पूरी निकली पिछली गाड़ी {train} नहीं है।</translation>
    </message>
    <message>
        <source>{train} is standing at my gate signal. I was not advised of it. Closing now.</source>
        <translation>{train} मेरे फाटक सिगनल पर खड़ी है। मुझे इसकी सूचना नहीं मिली थी। अब बंद कर रहा हूं।</translation>
    </message>
    <message>
        <source>{train} left here at {time}.</source>
        <translation>{train} यहां से {time} बजे छूटी।</translation>
    </message>
    <message>
        <source>{train} passed complete, with its tail lamp. Private number {number}.</source>
        <translation>{train} टेल लैम्प सहित पूरी निकल गई। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{train} stops with you. Take it on any clear line.</source>
        <translation>{train} आपके यहां रुकेगी। उसे किसी भी साफ लाइन पर लें।</translation>
    </message>
    <message>
        <source>{train} {type} from {station} is due at {time}.</source>
        <translation>{station} से {train} {type} {time} बजे आनी है।</translation>
    </message>
    <message>
        <source>“{column}” can be corrected, but not left empty.</source>
        <translation>“{column}” को सुधार सकते हैं, पर खाली नहीं छोड़ सकते।</translation>
    </message>
    <message>
        <source>“{later}” ({end}) cannot be before “{earlier}” ({start}).</source>
        <translation>“{later}” ({end}) “{earlier}” ({start}) से पहले नहीं हो सकता।</translation>
    </message>
    <message>
        <source>“{text}” is not a time. Write it as 14:05 or as 31-12-2026 14:05.</source>
        <translation>“{text}” समय नहीं है। इसे 14:05 या 31-12-2026 14:05 की तरह लिखें।</translation>
    </message>
</context>
</TS>
