<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi_IN" sourcelanguage="en_US">
<context>
    <name>StationMaster</name>
    <message>
        <source>&apos;{form}&apos; is not a form that can be used here; use one of: {names}</source>
        <translation>फार्म &apos;{form}&apos; यहां प्रयोग नहीं हो सकता; इनमें से कोई लें: {names}</translation>
    </message>
    <message>
        <source>&apos;{line}&apos; is not a step that a trainee can be asked to take</source>
        <translation>&apos;{line}&apos; ऐसा काम नहीं है जो प्रशिक्षु से कराया जा सके</translation>
    </message>
    <message>
        <source>&apos;{line}&apos; is not refused</source>
        <translation>&apos;{line}&apos; अस्वीकार नहीं होता</translation>
    </message>
    <message>
        <source>&apos;{line}&apos; is refused: {reason}</source>
        <translation>&apos;{line}&apos; अस्वीकार होता है: {reason}</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is a word too many; write: {usage}</source>
        <translation>&apos;{word}&apos; फालतू शब्द है; ऐसे लिखें: {usage}</translation>
    </message>
    <message>
        <source>&apos;{word}&apos; is not a figure; write: {usage}</source>
        <translation>&apos;{word}&apos; संख्या नहीं है; ऐसे लिखें: {usage}</translation>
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
        <source>(no name given)</source>
        <translation>(नाम नहीं दिया)</translation>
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
        <source>A button that is stuck down can act with the next one that you press.</source>
        <translation>दबा अटका बटन आपके दबाए अगले बटन के साथ काम कर सकता है।</translation>
    </message>
    <message>
        <source>A buzzer that is left sounding hides the next one.</source>
        <translation>बजता छोड़ा गया बजर अगले बजर को छिपा देता है।</translation>
    </message>
    <message>
        <source>a cabin has no block bell</source>
        <translation>केबिन में ब्लॉक घंटी नहीं होती</translation>
    </message>
    <message>
        <source>a calling-on signal needs a home or starter with a track section in rear</source>
        <translation>कॉलिंग-ऑन सिगनल के लिए ऐसा होम या प्रस्थान सिगनल चाहिए जिसके पीछे ट्रैक सेक्शन हो</translation>
    </message>
    <message>
        <source>A collar keeps you from forgetting the men.</source>
        <translation>कॉलर लगा हो तो आप कर्मचारियों को भूलते नहीं।</translation>
    </message>
    <message>
        <source>A collar was left on line {line}.</source>
        <translation>लाइन {line} पर कॉलर लगा रह गया।</translation>
    </message>
    <message>
        <source>A defective signal</source>
        <translation>खराब सिगनल</translation>
    </message>
    <message>
        <source>a derailing switch has only one end, A</source>
        <translation>डिरेलिंग स्विच का एक ही सिरा होता है, A</translation>
    </message>
    <message>
        <source>A disabled train may be drawn back, and a train behind it shuts out its relief.</source>
        <translation>असमर्थ गाड़ी को पीछे खींचना पड़ सकता है, और उसके पीछे गई गाड़ी सहायता का रास्ता रोक देती है।</translation>
    </message>
    <message>
        <source>A disconnected point can move under the train that is using it.</source>
        <translation>वियोजित कांटा उस पर चल रही गाड़ी के नीचे चल सकता है।</translation>
    </message>
    <message>
        <source>A drill at {station}</source>
        <translation>{station} का अभ्यास</translation>
    </message>
    <message>
        <source>a drill can hold only the instructor&apos;s commands</source>
        <translation>अभ्यास में केवल प्रशिक्षक की कमांड हो सकती हैं</translation>
    </message>
    <message>
        <source>a drill cannot be longer than a day</source>
        <translation>अभ्यास एक दिन से लंबा नहीं हो सकता</translation>
    </message>
    <message>
        <source>A failed axle counter</source>
        <translation>खराब एक्सल काउंटर</translation>
    </message>
    <message>
        <source>A failed block instrument</source>
        <translation>खराब ब्लॉक यंत्र</translation>
    </message>
    <message>
        <source>A failed intermediate block signal no longer keeps two trains apart.</source>
        <translation>खराब मध्यवर्ती ब्लॉक सिगनल दो गाड़ियों को अलग नहीं रख सकता।</translation>
    </message>
    <message>
        <source>A failed point machine</source>
        <translation>खराब कांटा मशीन</translation>
    </message>
    <message>
        <source>A failed shunt signal</source>
        <translation>खराब शंट सिगनल</translation>
    </message>
    <message>
        <source>A failed track circuit</source>
        <translation>खराब ट्रैक सर्किट</translation>
    </message>
    <message>
        <source>A finding goes with it.</source>
        <translation>इससे जुड़ी एक गलती है।</translation>
    </message>
    <message>
        <source>A form came back unsigned.</source>
        <translation>एक फार्म बिना हस्ताक्षर के लौट आया।</translation>
    </message>
    <message>
        <source>a form can be handed to {train} only while it stands at the station</source>
        <translation>{train} को फार्म तभी दिया जा सकता है जब वह स्टेशन पर खड़ी हो</translation>
    </message>
    <message>
        <source>A form that is carelessly made out leaves the crew in doubt, and is no record.</source>
        <translation>लापरवाही से भरा फार्म चालक दल को संदेह में छोड़ता है, और रिकार्ड के काम का नहीं रहता।</translation>
    </message>
    <message>
        <source>A free shift, with the station&apos;s timetable</source>
        <translation>स्टेशन की समय-सारणी के साथ मुक्त पाली</translation>
    </message>
    <message>
        <source>A gap: set neither way</source>
        <translation>गैप है: किसी ओर सेट नहीं</translation>
    </message>
    <message>
        <source>A gate in a block section</source>
        <translation>ब्लॉक खंड में फाटक</translation>
    </message>
    <message>
        <source>a gate in a block section cannot cross more than two lines</source>
        <translation>ब्लॉक खंड का फाटक दो से अधिक लाइनों पर नहीं हो सकता</translation>
    </message>
    <message>
        <source>A gate is closed</source>
        <translation>फाटक बंद किया जाता है</translation>
    </message>
    <message>
        <source>A gate is opened</source>
        <translation>फाटक खोला जाता है</translation>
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
        <source>A gate stays closed until the train has passed it.</source>
        <translation>गाड़ी के निकल जाने तक फाटक बंद रहता है।</translation>
    </message>
    <message>
        <source>A gate that cannot be rung may be open, with nothing to warn the loco pilot.</source>
        <translation>जिस फाटक से संपर्क न हो वह खुला हो सकता है, और लोको पायलट को चेतावनी देने वाला कुछ नहीं होता।</translation>
    </message>
    <message>
        <source>A gateman who cannot be rung does not know that a train is coming.</source>
        <translation>जिस फाटकवाले से संपर्क न हो, उसे पता नहीं होता कि गाड़ी आ रही है।</translation>
    </message>
    <message>
        <source>A gateman who is not told leaves his gate open, and the train is stopped at its signal.</source>
        <translation>सूचना न मिलने पर फाटकवाला फाटक खुला रखता है, और गाड़ी उसके सिगनल पर रुक जाती है।</translation>
    </message>
    <message>
        <source>A halt in a block section</source>
        <translation>ब्लॉक खंड में हाल्ट</translation>
    </message>
    <message>
        <source>A job in the yard, s</source>
        <translation>यार्ड का एक काम, से.</translation>
    </message>
    <message>
        <source>A joint needs plain track on both sides.</source>
        <translation>जोड़ के दोनों ओर सादा ट्रैक चाहिए।</translation>
    </message>
    <message>
        <source>A key-locked point. Click on a point, or on plain track. R turns it.</source>
        <translation>चाबी से लॉक होने वाला कांटा। किसी कांटे या सादे ट्रैक पर क्लिक करें। R से यह घूमता है।</translation>
    </message>
    <message>
        <source>a king knob needs automatic double line on both sides of the station</source>
        <translation>किंग नॉब के लिए स्टेशन के दोनों ओर स्वचालित दोहरी लाइन चाहिए</translation>
    </message>
    <message>
        <source>a king knob needs routes from {signal} to the next section with every point normal</source>
        <translation>किंग नॉब के लिए {signal} से अगले खंड तक ऐसे रूट चाहिए जिनमें हर कांटा नॉर्मल हो</translation>
    </message>
    <message>
        <source>A knob, for the selected signal</source>
        <translation>चुने हुए सिगनल के लिए नॉब</translation>
    </message>
    <message>
        <source>A lesson of about {minutes} minutes, on the panel. It is not marked.</source>
        <translation>पैनल पर लगभग {minutes} मिनट का पाठ। इसके अंक नहीं लगते।</translation>
    </message>
    <message>
        <source>A line for wagons, off the running line, behind a key-locked point.</source>
        <translation>वैगनों के लिए रनिंग लाइन से अलग लाइन, जो चाबी से लॉक होने वाले कांटे के पीछे है।</translation>
    </message>
    <message>
        <source>A line that is fit for trains stays out of use.</source>
        <translation>गाड़ियों के योग्य लाइन उपयोग से बाहर रहती है।</translation>
    </message>
    <message>
        <source>a local condition forbids it while {route} is set</source>
        <translation>{route} सेट रहते स्थानीय शर्त के अनुसार यह मना है</translation>
    </message>
    <message>
        <source>A local condition, on the chosen route</source>
        <translation>चुने हुए रूट पर स्थानीय शर्त</translation>
    </message>
    <message>
        <source>A loco pilot can miss a signal that shows no light, and run past it.</source>
        <translation>बिना बत्ती का सिगनल लोको पायलट से छूट सकता है और गाड़ी उसे पार कर सकती है।</translation>
    </message>
    <message>
        <source>A loco pilot may act on a proceed aspect that lasts only a moment.</source>
        <translation>लोको पायलट पल भर दिखे &apos;ऑफ&apos; आस्पेक्ट पर चल सकता है।</translation>
    </message>
    <message>
        <source>A loco pilot may pass a red signal with a train still in the section.</source>
        <translation>खंड में गाड़ी रहते हुए भी लोको पायलट लाल सिगनल पार कर सकता है।</translation>
    </message>
    <message>
        <source>A loco pilot runs too fast</source>
        <translation>लोको पायलट ज्यादा तेज चलाता है</translation>
    </message>
    <message>
        <source>A loco pilot who gets no answer goes on without knowing what is ahead.</source>
        <translation>उत्तर न मिलने पर लोको पायलट यह जाने बिना बढ़ जाता है कि आगे क्या है।</translation>
    </message>
    <message>
        <source>A loco pilot who gets no answer passes the signal after five minutes, with no line clear.</source>
        <translation>उत्तर न मिलने पर लोको पायलट पांच मिनट बाद बिना लाइन क्लियर के सिगनल पार कर जाता है।</translation>
    </message>
    <message>
        <source>A loco pilot who has seen the starter off may start without looking again.</source>
        <translation>प्रस्थान सिगनल &apos;ऑफ&apos; देख चुका लोको पायलट दोबारा देखे बिना चल सकता है।</translation>
    </message>
    <message>
        <source>A loco pilot who is not told that the line is occupied runs into what stands on it.</source>
        <translation>जिस लोको पायलट को लाइन घिरी होने की सूचना नहीं, वह उस पर खड़े वाहनों से टकरा जाता है।</translation>
    </message>
    <message>
        <source>A loco pilot who is not told where and why does not know what to look out for.</source>
        <translation>स्थान और कारण न बताए जाएं तो लोको पायलट नहीं जानता कि किस बात का ध्यान रखना है।</translation>
    </message>
    <message>
        <source>A loco pilot who kept to the rule is blamed.</source>
        <translation>नियम मानने वाले लोको पायलट पर दोष आता है।</translation>
    </message>
    <message>
        <source>A loco pilot who passes a home signal on the wrong paper has no proof that the road in is safe.</source>
        <translation>गलत फार्म पर होम सिगनल पार करने वाले लोको पायलट के पास अंदर का मार्ग सुरक्षित होने का कोई प्रमाण नहीं होता।</translation>
    </message>
    <message>
        <source>A loco pilot who passes a starter on the wrong paper may go farther or faster than is safe.</source>
        <translation>गलत फार्म पर प्रस्थान सिगनल पार करने वाला लोको पायलट सुरक्षित सीमा से अधिक दूर या तेज जा सकता है।</translation>
    </message>
    <message>
        <source>A loco pilot who runs fast past a red signal will one day find a train beyond it.</source>
        <translation>लाल सिगनल के आगे तेज चलने वाले लोको पायलट को किसी दिन आगे गाड़ी खड़ी मिलेगी।</translation>
    </message>
    <message>
        <source>A loco pilot who sees the starter off expects the section to be his.</source>
        <translation>प्रस्थान सिगनल &apos;ऑफ&apos; देखकर लोको पायलट मान लेता है कि खंड उसका है।</translation>
    </message>
    <message>
        <source>A loco pilot will not move on a paper that is incomplete or is not his.</source>
        <translation>अधूरे या किसी और के फार्म पर लोको पायलट गाड़ी नहीं चलाएगा।</translation>
    </message>
    <message>
        <source>A loco pilot with no paper does not know that the way of working has changed.</source>
        <translation>बिना फार्म का लोको पायलट नहीं जानता कि संचालन की पद्धति बदल गई है।</translation>
    </message>
    <message>
        <source>A long train needs the line blocked back, and the advanced starter on its order.</source>
        <translation>लम्बी गाड़ी के लिए लाइन ब्लॉक बैक करें, और आदेश में अग्रिम प्रस्थान सिगनल लिखें।</translation>
    </message>
    <message>
        <source>A look that came before the points moved says nothing of how they lie now.</source>
        <translation>कांटे चलने से पहले देखा हुआ यह नहीं बताता कि वे अब किस स्थिति में हैं।</translation>
    </message>
    <message>
        <source>A main line starter shows green once the advanced starter is off. A train starts on that green; the yellow is for shunting.</source>
        <translation>अग्रिम प्रस्थान सिगनल &apos;ऑफ&apos; होने पर मेन लाइन का प्रस्थान सिगनल हरा होता है। गाड़ी उसी हरे पर चलती है; पीला शंटिंग के लिए है।</translation>
    </message>
    <message>
        <source>A man is at the foot of {signal}, showing a stop hand signal.</source>
        <translation>{signal} के नीचे एक कर्मचारी &apos;रुको&apos; हैंड सिगनल दिखा रहा है।</translation>
    </message>
    <message>
        <source>A modified signal at on, on a single line</source>
        <translation>इकहरी लाइन पर संशोधित सिगनल &apos;ऑन&apos;</translation>
    </message>
    <message>
        <source>A modified signal at on, with its A marker out</source>
        <translation>संशोधित सिगनल &apos;ऑन&apos;, उसका &apos;A&apos; मार्कर बुझा हुआ</translation>
    </message>
    <message>
        <source>A motor that drives against a clamp is damaged, and the point fails.</source>
        <translation>क्लैम्प के विरुद्ध चलने पर मोटर खराब हो जाती है, और कांटा खराब हो जाता है।</translation>
    </message>
    <message>
        <source>A move with no signal may have damaged the point without any sign on the panel.</source>
        <translation>बिना सिगनल के संचलन से कांटा क्षतिग्रस्त हो सकता है, और पैनल पर कुछ नहीं दिखता।</translation>
    </message>
    <message>
        <source>a name has up to 20 letters, digits, / or _</source>
        <translation>नाम में अधिकतम 20 अक्षर, अंक, / या _ हो सकते हैं</translation>
    </message>
    <message>
        <source>A neighbour&apos;s home signal is defective</source>
        <translation>पड़ोसी स्टेशन का होम सिगनल खराब है</translation>
    </message>
    <message>
        <source>A neighbour&apos;s home signal is put right</source>
        <translation>पड़ोसी स्टेशन का होम सिगनल ठीक हो जाता है</translation>
    </message>
    <message>
        <source>A new drill</source>
        <translation>नया अभ्यास</translation>
    </message>
    <message>
        <source>A number that is not repeated may have been misheard.</source>
        <translation>जो नम्बर दोहराया नहीं गया, वह गलत सुना गया हो सकता है।</translation>
    </message>
    <message>
        <source>A number that is not the next on your sheet cannot prove afterwards that you gave it.</source>
        <translation>जो नम्बर आपकी शीट में अगला नहीं है, उससे बाद में सिद्ध नहीं होता कि वह आपने दिया था।</translation>
    </message>
    <message>
        <source>A paper cannot be put back like a signal, so the train still comes when its road is spoilt.</source>
        <translation>फार्म को सिगनल की तरह वापस &apos;ऑन&apos; नहीं किया जा सकता, इसलिए मार्ग बिगड़ने पर भी गाड़ी आती रहती है।</translation>
    </message>
    <message>
        <source>A permission for the wrong train can let the wrong train move.</source>
        <translation>गलत गाड़ी के नाम की अनुमति से गलत गाड़ी चल सकती है।</translation>
    </message>
    <message>
        <source>A platform goes beside a line. Click on the track, a little above or below it.</source>
        <translation>प्लेटफार्म लाइन के बगल में बनता है। ट्रैक पर, उससे थोड़ा ऊपर या नीचे क्लिक करें।</translation>
    </message>
    <message>
        <source>A point can be clamped the wrong way, and you answer for it.</source>
        <translation>कांटा गलत दिशा में क्लैम्प हो सकता है, और उसकी जिम्मेदारी आपकी है।</translation>
    </message>
    <message>
        <source>a point in an automatic section must be key_locked</source>
        <translation>स्वचालित खंड का कांटा key_locked होना चाहिए</translation>
    </message>
    <message>
        <source>A point runs, s</source>
        <translation>कांटा चलने का समय, से.</translation>
    </message>
    <message>
        <source>A point that is wrongly wired can show normal while it lies reversed.</source>
        <translation>गलत तार जुड़ा कांटा रिवर्स रहते हुए नॉर्मल दिखा सकता है।</translation>
    </message>
    <message>
        <source>A point that will not move from the panel holds up every train that needs it.</source>
        <translation>पैनल से न चलने वाला कांटा उस पर से जाने वाली हर गाड़ी को रोक देता है।</translation>
    </message>
    <message>
        <source>A proceed hand signal was shown at {signal} before the points were clamped.</source>
        <translation>कांटे क्लैम्प होने से पहले ही {signal} पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखाया गया।</translation>
    </message>
    <message>
        <source>A prolonged failure of automatic signals</source>
        <translation>स्वचालित सिगनलों की लम्बी विफलता</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>उद्धरण चिह्न बंद नहीं किया गया है</translation>
    </message>
    <message>
        <source>A red signal may be protecting a train, and a paper takes that protection away.</source>
        <translation>लाल सिगनल किसी गाड़ी की रक्षा कर रहा हो सकता है, और फार्म वह रक्षा हटा देता है।</translation>
    </message>
    <message>
        <source>A red signal may be right. Find out why it is red first.</source>
        <translation>सिगनल का लाल होना सही भी हो सकता है। पहले पता करें कि वह लाल क्यों है।</translation>
    </message>
    <message>
        <source>A red strip may be a vehicle. Go and look yourself.</source>
        <translation>लाल पट्टी का कारण कोई वाहन हो सकता है। स्वयं जाकर देखें।</translation>
    </message>
    <message>
        <source>A relief engine in automatic territory</source>
        <translation>स्वचालित ब्लॉक क्षेत्र में सहायता इंजन</translation>
    </message>
    <message>
        <source>A relief engine or train enters on T/C 912, which takes it as far as the obstruction.</source>
        <translation>सहायता इंजन या गाड़ी T/C 912 पर प्रवेश करती है, जो उसे अवरोध तक जाने का प्राधिकार देता है।</translation>
    </message>
    <message>
        <source>A reset makes the section show clear, whatever is standing in it.</source>
        <translation>रीसेट से सेक्शन साफ दिखने लगता है, चाहे उसमें कुछ भी खड़ा हो।</translation>
    </message>
    <message>
        <source>a route indicator needs a home, a routing signal or a starter</source>
        <translation>रूट इंडिकेटर होम, रूटिंग या प्रस्थान सिगनल पर ही लग सकता है</translation>
    </message>
    <message>
        <source>A route that is left locked holds its points against every other train.</source>
        <translation>लॉक छोड़ा गया रूट अपने कांटों को बाकी सब गाड़ियों के लिए रोके रखता है।</translation>
    </message>
    <message>
        <source>a routing signal follows its home: it takes no fixed, to or approach</source>
        <translation>रूटिंग सिगनल अपने होम के साथ चलता है: उसमें fixed, to या approach नहीं होता</translation>
    </message>
    <message>
        <source>A running line is blocked only when it must be, under private numbers exchanged with Control. Collars go on its buttons, and the points are set against it.</source>
        <translation>रनिंग लाइन तभी ब्लॉक की जाती है जब ऐसा करना अनिवार्य हो, और कंट्रोल से प्राइवेट नम्बरों का आदान-प्रदान करके। उसके बटनों पर कॉलर लगाए जाते हैं और कांटे उसके विरुद्ध सेट किए जाते हैं।</translation>
    </message>
    <message>
        <source>A running line is obstructed only with the Station Master&apos;s sanction, and with the signals that lead to it kept at on.</source>
        <translation>रनिंग लाइन केवल स्टेशन मास्टर की स्वीकृति से, और उस पर ले जाने वाले सिगनल &apos;ऑन&apos; रखकर ही अवरुद्ध की जाती है।</translation>
    </message>
    <message>
        <source>A running line, of the selected section</source>
        <translation>चुने हुए सेक्शन की रनिंग लाइन</translation>
    </message>
    <message>
        <source>A second train has reported {signal}. Declare it defective to {station}.</source>
        <translation>दूसरी गाड़ी ने भी {signal} की रिपोर्ट की है। उसे खराब घोषित करके {station} को बताएं।</translation>
    </message>
    <message>
        <source>A section that shows occupied with no train in it is reset by the procedure in the rules&apos; appendix.</source>
        <translation>जो सेक्शन बिना गाड़ी के घिरा दिखे, उसे नियमों के परिशिष्ट में दी गई विधि से रीसेट किया जाता है।</translation>
    </message>
    <message>
        <source>A section that stays locked may still have a vehicle on it.</source>
        <translation>जो सेक्शन लॉक रह गया है, उस पर अब भी कोई वाहन हो सकता है।</translation>
    </message>
    <message>
        <source>A semi-automatic signal at on, with its A marker out</source>
        <translation>अर्ध-स्वचालित सिगनल &apos;ऑन&apos;, उसका &apos;A&apos; मार्कर बुझा हुआ</translation>
    </message>
    <message>
        <source>A shipped drill cannot be changed. Save your copy in another folder.</source>
        <translation>साथ दिया गया अभ्यास बदला नहीं जा सकता। अपनी प्रति दूसरे फोल्डर में सेव करें।</translation>
    </message>
    <message>
        <source>A shipped station cannot be changed. Save your copy in another folder.</source>
        <translation>साथ दिया गया स्टेशन बदला नहीं जा सकता। अपनी प्रति दूसरे फोल्डर में सेव करें।</translation>
    </message>
    <message>
        <source>A short failure of automatic signals</source>
        <translation>स्वचालित सिगनलों की थोड़ी देर की विफलता</translation>
    </message>
    <message>
        <source>A short line with a buffer stop, away from the other lines.</source>
        <translation>दूसरी लाइनों से अलग, बफर स्टॉप वाली छोटी लाइन।</translation>
    </message>
    <message>
        <source>A shunt and an approaching train are on the same line, heading for each other.</source>
        <translation>शंटिंग और आती हुई गाड़ी एक ही लाइन पर एक-दूसरे की ओर बढ़ती हैं।</translation>
    </message>
    <message>
        <source>A shunt may follow only a train that is still on its way.</source>
        <translation>शंटिंग केवल उसी गाड़ी के पीछे जा सकती है जो आगे चल रही हो।</translation>
    </message>
    <message>
        <source>A shunt may work inside the advanced starter even after line clear is given; up to the home, on a written order, if the section is clear or its departing train has passed the home; and outside it only under a block back. Close the gates on the way, and never shunt toward a line signalled for a train, nor in fog in the face of one.</source>
        <translation>अग्रिम प्रस्थान सिगनल के भीतर शंटिंग लाइन क्लियर देने के बाद भी हो सकती है; होम तक लिखित आदेश पर तभी, जब खंड साफ हो या जाती हुई गाड़ी होम पार कर चुकी हो; और होम के बाहर केवल ब्लॉक बैक करके। रास्ते के फाटक बंद कराएं, और जिस लाइन के लिए सिगनल &apos;ऑफ&apos; हैं उसकी ओर, या कोहरे में आती गाड़ी के सामने, कभी शंटिंग न करें।</translation>
    </message>
    <message>
        <source>a signal</source>
        <translation>सिगनल</translation>
    </message>
    <message>
        <source>A signal clears</source>
        <translation>सिगनल &apos;ऑफ&apos; होता है</translation>
    </message>
    <message>
        <source>A signal clears only when the line is clear to the next stop signal and at least 120 m beyond. It goes to on by itself as the train passes.</source>
        <translation>सिगनल तभी &apos;ऑफ&apos; होता है जब लाइन अगले रोक सिगनल तक और उससे कम से कम 120 मीटर आगे तक साफ हो। गाड़ी के गुजरते ही वह अपने आप &apos;ऑन&apos; हो जाता है।</translation>
    </message>
    <message>
        <source>A signal left to work itself may clear for a train that should stop for its papers.</source>
        <translation>स्वचालित छोड़ा गया सिगनल उस गाड़ी के लिए &apos;ऑफ&apos; हो सकता है जिसे फार्म लेने के लिए रुकना है।</translation>
    </message>
    <message>
        <source>A signal that is dark, unclear or bobbing is taken at its most restrictive. One that will not stay steady is defective.</source>
        <translation>जो सिगनल बुझा हो, अस्पष्ट हो या बॉबिंग कर रहा हो, उसका सबसे प्रतिबंधित आस्पेक्ट माना जाता है। जो स्थिर न रहे, वह खराब है।</translation>
    </message>
    <message>
        <source>A signal that is stuck off invites a train on to a road that is not set.</source>
        <translation>&apos;ऑफ&apos; में अटका सिगनल गाड़ी को ऐसे मार्ग पर बुलाता है जो सेट नहीं है।</translation>
    </message>
    <message>
        <source>A signal that is unclear</source>
        <translation>अस्पष्ट सिगनल</translation>
    </message>
    <message>
        <source>a slip is motor-worked, has only end A, and is normal for the straight</source>
        <translation>स्लिप मोटर से चलती है, उसका केवल सिरा A होता है, और वह सीधी लाइन के लिए नॉर्मल रहती है</translation>
    </message>
    <message>
        <source>a slip must lie where two tracks cross</source>
        <translation>स्लिप वहीं हो सकती है जहां दो पटरियां एक-दूसरे को काटती हैं</translation>
    </message>
    <message>
        <source>A slip, where tracks cross in the selected section</source>
        <translation>स्लिप, जहां चुने हुए सेक्शन में पटरियां एक-दूसरे को काटती हैं</translation>
    </message>
    <message>
        <source>A slot lets the cabin signal a train toward you, whether or not you expect one.</source>
        <translation>स्लॉट मिलने पर केबिन आपकी ओर गाड़ी के लिए सिगनल दे सकता है, चाहे आपको गाड़ी की अपेक्षा हो या नहीं।</translation>
    </message>
    <message>
        <source>a slot with {station} already stands</source>
        <translation>{station} के साथ एक स्लॉट पहले से दिया हुआ है</translation>
    </message>
    <message>
        <source>A speed restriction is imposed</source>
        <translation>गति प्रतिबंध लगता है</translation>
    </message>
    <message>
        <source>A speed restriction is lifted</source>
        <translation>गति प्रतिबंध हटता है</translation>
    </message>
    <message>
        <source>A spoken word can be misheard, and leaves no record of which signal was meant.</source>
        <translation>बोली हुई बात गलत सुनी जा सकती है, और इसका कोई रिकार्ड नहीं रहता कि कौन-सा सिगनल कहा गया था।</translation>
    </message>
    <message>
        <source>A standing train</source>
        <translation>खड़ी गाड़ी</translation>
    </message>
    <message>
        <source>A station&apos;s working rules say when its semi-automatic signals work by themselves, and when by hand.</source>
        <translation>स्टेशन संचालन नियम बताते हैं कि अर्ध-स्वचालित सिगनल कब अपने आप चलेंगे और कब हाथ से।</translation>
    </message>
    <message>
        <source>A step that is not entered looks like an emergency operation that somebody has hidden.</source>
        <translation>काउंटर बढ़े और दर्ज न हो, तो लगता है कि किसी ने आपात संचालन छिपाया है।</translation>
    </message>
    <message>
        <source>A stone, and a gap</source>
        <translation>पत्थर फंसा है, और गैप है</translation>
    </message>
    <message>
        <source>A strip that does not light proves nothing.</source>
        <translation>जो पट्टी जलती ही नहीं, उससे कुछ साबित नहीं होता।</translation>
    </message>
    <message>
        <source>A strip with a fused bulb cannot show a vehicle.</source>
        <translation>फ्यूज बल्ब वाली पट्टी वाहन नहीं दिखा सकती।</translation>
    </message>
    <message>
        <source>A surprise shift, new each time</source>
        <translation>आकस्मिक पाली, हर बार नई</translation>
    </message>
    <message>
        <source>A train arrives</source>
        <translation>गाड़ी आती है</translation>
    </message>
    <message>
        <source>a train can part only when it is well out in an absolute block section</source>
        <translation>गाड़ी तभी विभाजित हो सकती है जब वह पूर्ण ब्लॉक खंड में काफी दूर हो</translation>
    </message>
    <message>
        <source>A train enters the block section</source>
        <translation>गाड़ी ब्लॉक खंड में प्रवेश करती है</translation>
    </message>
    <message>
        <source>A train goes on paper, when a signal would have protected it better.</source>
        <translation>गाड़ी कागज पर चलती है, जबकि सिगनल उसे ज्यादा सुरक्षा देता।</translation>
    </message>
    <message>
        <source>a train has entered the route {route}, and {track} reads occupied; if the section is really clear, free it with EUYN</source>
        <translation>गाड़ी रूट {route} में आ चुकी है और {track} घिरा दिख रहा है; सेक्शन सचमुच साफ हो तो उसे EUYN से रिलीज करें</translation>
    </message>
    <message>
        <source>A train is derailed at a gap, and goes the wrong way at a point that was misread.</source>
        <translation>गैप पर गाड़ी पटरी से उतर जाती है, और गलत पढ़े गए कांटे पर गलत लाइन में चली जाती है।</translation>
    </message>
    <message>
        <source>a train is out of hearing only when it is well out in an absolute block section</source>
        <translation>गाड़ी सम्पर्क से बाहर तभी होती है जब वह पूर्ण ब्लॉक खंड में काफी दूर हो</translation>
    </message>
    <message>
        <source>A train is taken away</source>
        <translation>गाड़ी हटा दी जाती है</translation>
    </message>
    <message>
        <source>A train is too long for the line</source>
        <translation>गाड़ी लाइन से लम्बी है</translation>
    </message>
    <message>
        <source>a train is too near gate {gate}</source>
        <translation>गाड़ी फाटक {gate} के बहुत पास है</translation>
    </message>
    <message>
        <source>A train is {metres} m long</source>
        <translation>एक गाड़ी {metres} मी. लम्बी है</translation>
    </message>
    <message>
        <source>A train leaves</source>
        <translation>गाड़ी रवाना होती है</translation>
    </message>
    <message>
        <source>A train loses its tail lamp</source>
        <translation>गाड़ी का टेल लैम्प गायब हो जाता है</translation>
    </message>
    <message>
        <source>A train may be sent into a vehicle, which on the panel looks just like a failed track circuit.</source>
        <translation>गाड़ी किसी डिब्बे से टकरा सकती है, क्योंकि पैनल पर वह खराब ट्रैक सर्किट जैसा ही दिखता है।</translation>
    </message>
    <message>
        <source>A train must be moved to another line</source>
        <translation>गाड़ी को दूसरी लाइन पर ले जाना है</translation>
    </message>
    <message>
        <source>A train on a line that does not lead to its destination has to be shunted out again.</source>
        <translation>जिस लाइन से गंतव्य का रास्ता नहीं है, उस पर आई गाड़ी को शंटिंग करके फिर निकालना पड़ता है।</translation>
    </message>
    <message>
        <source>A train on a wrong or obstructed road derails or collides.</source>
        <translation>गलत या अवरुद्ध मार्ग पर गाड़ी पटरी से उतर जाती है या टकरा जाती है।</translation>
    </message>
    <message>
        <source>A train parts</source>
        <translation>गाड़ी विभाजित हो जाती है</translation>
    </message>
    <message>
        <source>A train passes a signal</source>
        <translation>गाड़ी सिगनल पार करती है</translation>
    </message>
    <message>
        <source>A train runs on with a crew that may be asleep, ill or in trouble.</source>
        <translation>गाड़ी ऐसे कर्मीदल के साथ चलती रहती है जो सोया हुआ, बीमार या संकट में हो सकता है।</translation>
    </message>
    <message>
        <source>A train sent without Control&apos;s orders may hold up a more important one.</source>
        <translation>कंट्रोल के आदेश के बिना भेजी गई गाड़ी किसी अधिक महत्वपूर्ण गाड़ी को रोक सकती है।</translation>
    </message>
    <message>
        <source>A train stands at the other station for as long as you do not answer.</source>
        <translation>जब तक आप उत्तर नहीं देते, गाड़ी दूसरे स्टेशन पर खड़ी रहती है।</translation>
    </message>
    <message>
        <source>A train that has met with an accident waits for help, and none comes.</source>
        <translation>दुर्घटनाग्रस्त गाड़ी सहायता की राह देखती रहती है, और कोई नहीं पहुंचता।</translation>
    </message>
    <message>
        <source>A train that is called on while moving may be too fast to stop short.</source>
        <translation>चलती गाड़ी को कॉलिंग-ऑन देने पर उसकी गति अवरोध से पहले रुकने के लिए अधिक हो सकती है।</translation>
    </message>
    <message>
        <source>A train that is close to the signal cannot stop at it.</source>
        <translation>सिगनल के पास पहुंच चुकी गाड़ी उस पर रुक नहीं सकती।</translation>
    </message>
    <message>
        <source>A train that is forgotten at a signal holds up every train behind it.</source>
        <translation>सिगनल पर भुला दी गई गाड़ी अपने पीछे की हर गाड़ी को रोक देती है।</translation>
    </message>
    <message>
        <source>A train that is left standing blocks the line for all behind it.</source>
        <translation>खड़ी छोड़ी गई गाड़ी पीछे की सब गाड़ियों के लिए लाइन रोक देती है।</translation>
    </message>
    <message>
        <source>A train that is signalled the wrong way enters a section where nobody expects it.</source>
        <translation>गलत ओर का सिगनल पाने वाली गाड़ी ऐसे खंड में जाती है जहां किसी को उसकी प्रतीक्षा नहीं है।</translation>
    </message>
    <message>
        <source>A train that is too long stands foul of the points, in the way of other trains.</source>
        <translation>अधिक लम्बी गाड़ी कांटों का फाउलिंग मार्क साफ नहीं करती, और दूसरी गाड़ियों के रास्ते में खड़ी रहती है।</translation>
    </message>
    <message>
        <source>A train that overruns the home signal is led into the one that is standing.</source>
        <translation>होम सिगनल पार कर जाने वाली गाड़ी खड़ी गाड़ी की लाइन में पहुंच जाती है।</translation>
    </message>
    <message>
        <source>A train that overruns the home signal is led on to the men at work.</source>
        <translation>होम सिगनल पार कर जाने वाली गाड़ी काम करते कर्मचारियों की ओर पहुंच जाती है।</translation>
    </message>
    <message>
        <source>A train that passes red signals on paper has nothing to warn it of the train ahead.</source>
        <translation>फार्म पर लाल सिगनल पार करती गाड़ी को आगे की गाड़ी की चेतावनी देने वाला कुछ नहीं होता।</translation>
    </message>
    <message>
        <source>A train that runs through is watched from both sides. The Station Master stands in front of the station, and exchanges a green flag or lamp with its crew and guard.</source>
        <translation>बिना रुके जाने वाली गाड़ी को दोनों ओर से देखा जाता है। स्टेशन मास्टर स्टेशन के सामने खड़े होकर उसके चालक दल और गार्ड से हरी झंडी या बत्ती का आदान-प्रदान करता है।</translation>
    </message>
    <message>
        <source>A train that slides past the home signal needs an empty line beyond it.</source>
        <translation>होम सिगनल से आगे खिसक जाने वाली गाड़ी को उसके आगे खाली लाइन चाहिए।</translation>
    </message>
    <message>
        <source>A train that starts on a yellow meant for shunting may overrun the next signal.</source>
        <translation>शंटिंग के लिए बने पीले पर चली गाड़ी अगला सिगनल पार कर सकती है।</translation>
    </message>
    <message>
        <source>A train&apos;s crew gives no all-right signal</source>
        <translation>गाड़ी का कर्मीदल ऑल-राइट सिगनल नहीं देता</translation>
    </message>
    <message>
        <source>A train&apos;s engine fails</source>
        <translation>गाड़ी का इंजन खराब होता है</translation>
    </message>
    <message>
        <source>A train&apos;s engine fails, and nobody hears of it</source>
        <translation>गाड़ी का इंजन खराब होता है, और किसी को खबर नहीं मिलती</translation>
    </message>
    <message>
        <source>A train&apos;s engine is put right</source>
        <translation>गाड़ी का इंजन ठीक हो जाता है</translation>
    </message>
    <message>
        <source>A trainee&apos;s name must have from 1 to {most} characters.</source>
        <translation>प्रशिक्षु के नाम में 1 से {most} तक अक्षर होने चाहिए।</translation>
    </message>
    <message>
        <source>a value is nested too deeply, or is too long</source>
        <translation>किसी मान में कोष्ठकों के बहुत अधिक स्तर हैं, या वह बहुत लम्बा है</translation>
    </message>
    <message>
        <source>A vehicle is lifted off a section</source>
        <translation>सेक्शन से वाहन हटाया जाता है</translation>
    </message>
    <message>
        <source>A vehicle is stood on a section</source>
        <translation>सेक्शन पर वाहन खड़ा किया जाता है</translation>
    </message>
    <message>
        <source>A vehicle that has rolled on to the line may be taken for a failed track circuit.</source>
        <translation>लुढ़ककर लाइन पर आए डिब्बे को ट्रैक सर्किट की खराबी समझा जा सकता है।</translation>
    </message>
    <message>
        <source>a word is missing; write: {usage}</source>
        <translation>एक शब्द छूट गया है; ऐसे लिखें: {usage}</translation>
    </message>
    <message>
        <source>A word that is not signed for cannot be relied on.</source>
        <translation>बिना हस्ताक्षर की बात पर भरोसा नहीं किया जा सकता।</translation>
    </message>
    <message>
        <source>A wrong entry shows the section as given to a train that does not hold it.</source>
        <translation>गलत प्रविष्टि खंड को ऐसी गाड़ी के नाम दिखाती है जिसे वह मिला नहीं है।</translation>
    </message>
    <message>
        <source>A wrong notice misleads whoever is next on duty about what is out of use.</source>
        <translation>गलत सूचना अगली ड्यूटी वाले को भ्रम में डालती है कि क्या उपयोग में नहीं है।</translation>
    </message>
    <message>
        <source>A wrong number proves nothing, and may belong to another train.</source>
        <translation>गलत नम्बर कुछ सिद्ध नहीं करता, और किसी दूसरी गाड़ी का हो सकता है।</translation>
    </message>
    <message>
        <source>Abnormal working</source>
        <translation>असामान्य संचालन</translation>
    </message>
    <message>
        <source>Above the line</source>
        <translation>लाइन के ऊपर</translation>
    </message>
    <message>
        <source>Above, the trains, with a dashed line at each finding. Below, the panel and the actions.</source>
        <translation>ऊपर गाड़ियां हैं, और हर गलती पर एक टूटी रेखा। नीचे पैनल और कार्रवाइयां हैं।</translation>
    </message>
    <message>
        <source>absolute block</source>
        <translation>पूर्ण ब्लॉक</translation>
    </message>
    <message>
        <source>Absolute block working takes over. Each train gets a paper line clear ticket, and T/A 912 for the automatic signals.</source>
        <translation>पूर्ण ब्लॉक पद्धति लागू हो जाती है। हर गाड़ी को पेपर लाइन क्लियर टिकट, और स्वचालित सिगनलों के लिए T/A 912 दिया जाता है।</translation>
    </message>
    <message>
        <source>Acknowledge button</source>
        <translation>पावती बटन</translation>
    </message>
    <message>
        <source>Acknowledge it, or the next will go unheard.</source>
        <translation>उसकी पावती दें, नहीं तो अगला अलार्म अनसुना रह जाएगा।</translation>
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
        <source>Acknowledged the buzzer of the {station} panel.</source>
        <translation>{station} के ब्लॉक पैनल के बजर की पावती दी।</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>कार्रवाइयां</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>जोड़ें</translation>
    </message>
    <message>
        <source>Add a train</source>
        <translation>गाड़ी जोड़ें</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>घटना जोड़ें</translation>
    </message>
    <message>
        <source>Add from a CSV or Excel file…</source>
        <translation>CSV या Excel फाइल से जोड़ें…</translation>
    </message>
    <message>
        <source>Added to an entry in the {register}.</source>
        <translation>{register} की एक प्रविष्टि में आगे लिखा।</translation>
    </message>
    <message>
        <source>Adds the next stations, distants, lines, route buttons, names and lengths.</source>
        <translation>अगले स्टेशन, डिस्टेंट सिगनल, लाइनें, रूट बटन, नाम और लम्बाइयां जोड़ता है।</translation>
    </message>
    <message>
        <source>Adequate distance, m</source>
        <translation>पर्याप्त दूरी, मी.</translation>
    </message>
    <message>
        <source>Advanced starter</source>
        <translation>अग्रिम प्रस्थान</translation>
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
        <source>Advise all who were told of the defect.</source>
        <translation>जिन्हें खराबी की सूचना दी गई थी, उन सभी को बताएं।</translation>
    </message>
    <message>
        <source>Advise every gate in the section first, and get its private number.</source>
        <translation>पहले खंड के हर फाटक को सूचना दें और उसका प्राइवेट नम्बर लें।</translation>
    </message>
    <message>
        <source>Advise {station} that {signal} has been put right.</source>
        <translation>{station} को बताएं कि {signal} ठीक हो गया है।</translation>
    </message>
    <message>
        <source>After 10 minutes, or 20 for a goods train, both ends must find out why.</source>
        <translation>10 मिनट की देर होने पर, या मालगाड़ी में 20 मिनट की, दोनों छोरों के लिए कारण पता करना अनिवार्य है।</translation>
    </message>
    <message>
        <source>After a breakdown</source>
        <translation>गाड़ी असमर्थ होने के बाद</translation>
    </message>
    <message>
        <source>After a move with no signal over motor points, work them both ways and check their indications. Write the test in the diary.</source>
        <translation>मोटर कांटों पर बिना सिगनल के संचलन के बाद उन्हें दोनों ओर चलाकर उनके इंडिकेशन जांचें। जांच को डायरी में लिखें।</translation>
    </message>
    <message>
        <source>After a second report, advise the station in rear.</source>
        <translation>दूसरी रिपोर्ट मिलने पर पिछले स्टेशन को सूचना दें।</translation>
    </message>
    <message>
        <source>After one minute by day or two by night, the loco pilot telephones the station ahead, which may let him pass only if there is no train up to the next signal. With no working telephone, he goes on with great caution.</source>
        <translation>दिन में एक मिनट या रात में दो मिनट के बाद लोको पायलट अगले स्टेशन को टेलीफोन करता है, जो उसे सिगनल पार करने की अनुमति तभी दे सकता है जब अगले सिगनल तक कोई गाड़ी न हो। कोई चालू टेलीफोन न हो तो वह अत्यधिक सावधानी से आगे बढ़ता है।</translation>
    </message>
    <message>
        <source>After the block instrument come its own telephone, the station-to-station telephone, the railway or BSNL telephone, Control&apos;s, and last the VHF set. The order is never departed from.</source>
        <translation>ब्लॉक यंत्र के बाद क्रम से आते हैं: उसका अपना टेलीफोन, स्टेशन से स्टेशन का टेलीफोन, रेलवे या BSNL टेलीफोन, कंट्रोल टेलीफोन, और अंत में VHF सेट। यह क्रम कभी नहीं तोड़ा जाता।</translation>
    </message>
    <message>
        <source>After the memo, enter the time restored and sign.</source>
        <translation>मेमो मिलने के बाद ठीक होने का समय लिखें और हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Agreed: absolute block, until the breakdown is cleared. No train will follow.</source>
        <translation>सहमत: असमर्थ गाड़ी के हटने तक पूर्ण ब्लॉक पद्धति। पीछे कोई गाड़ी नहीं भेजी जाएगी।</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>अलार्म</translation>
    </message>
    <message>
        <source>All communication lost</source>
        <translation>संचार के सभी साधन ठप</translation>
    </message>
    <message>
        <source>All gear</source>
        <translation>सभी उपकरण</translation>
    </message>
    <message>
        <source>All its automatic signals stay at on</source>
        <translation>इसके सभी स्वचालित सिगनल &apos;ऑन&apos; रहते हैं</translation>
    </message>
    <message>
        <source>All lamps dead</source>
        <translation>सभी बत्तियां खराब</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>सभी स्टेशन</translation>
    </message>
    <message>
        <source>All trainees, results, registers and forms will be replaced by those in {file}. The present records are backed up first.</source>
        <translation>सभी प्रशिक्षु, परिणाम, पंजिकाएं और फार्म हट जाएंगे, और उनकी जगह {file} वाले आ जाएंगे। इससे पहले मौजूदा रिकार्ड का बैकअप लिया जाएगा।</translation>
    </message>
    <message>
        <source>All who were told of the defect are told that it has been put right, and that normal working is resumed.</source>
        <translation>जिन्हें खराबी की सूचना दी गई थी, उन सबको बताया जाता है कि वह ठीक हो गई है और सामान्य संचालन फिर शुरू हो गया है।</translation>
    </message>
    <message>
        <source>All-right signals</source>
        <translation>ऑल-राइट सिगनल</translation>
    </message>
    <message>
        <source>All-right signals exchanged with {train}.</source>
        <translation>{train} से ऑल-राइट सिगनल मिलाए।</translation>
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
        <source>An accident or a breakdown puts the section under absolute block: no train follows into it.</source>
        <translation>दुर्घटना होने या गाड़ी असमर्थ होने पर खंड में पूर्ण ब्लॉक पद्धति लागू होती है: उसके पीछे कोई गाड़ी नहीं जाती।</translation>
    </message>
    <message>
        <source>An accident, or no communication</source>
        <translation>दुर्घटना, या संचार का न होना</translation>
    </message>
    <message>
        <source>An alarm that is left sounding hides the next failure.</source>
        <translation>बजता छोड़ा गया अलार्म अगली विफलता को छिपा देता है।</translation>
    </message>
    <message>
        <source>An alarm was left sounding.</source>
        <translation>एक अलार्म बजता छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>an automatic section is drawn whole, and has nothing beyond the panel</source>
        <translation>स्वचालित खंड पूरा बनाया जाता है, और उसमें पैनल से आगे कुछ नहीं होता</translation>
    </message>
    <message>
        <source>An automatic signal that has been put right</source>
        <translation>ठीक किया गया स्वचालित सिगनल</translation>
    </message>
    <message>
        <source>An automatic signal that stays red</source>
        <translation>स्वचालित सिगनल जो लाल ही रहता है</translation>
    </message>
    <message>
        <source>An engine enters without line clear on T/A 602, which is also its caution order and its authority to pass the signal.</source>
        <translation>इंजन बिना लाइन क्लियर के T/A 602 पर प्रवेश करता है, जो उसका सतर्कता आदेश भी है और सिगनल पार करने का प्राधिकार भी।</translation>
    </message>
    <message>
        <source>An engine goes without line clear when line clear could have been had.</source>
        <translation>इंजन बिना लाइन क्लियर के जाता है, जबकि लाइन क्लियर मिल सकता था।</translation>
    </message>
    <message>
        <source>An engine must run round its train</source>
        <translation>इंजन को गाड़ी के दूसरे सिरे पर लगाना है</translation>
    </message>
    <message>
        <source>An engine that is told to stop beyond the obstruction runs into it.</source>
        <translation>जिस इंजन को अवरोध के आगे रुकने को कहा जाए, वह उससे टकरा जाता है।</translation>
    </message>
    <message>
        <source>An entry with gaps or wrong times cannot show which trains ran during the failure.</source>
        <translation>अधूरी या गलत समय वाली प्रविष्टि से पता नहीं चलता कि विफलता के दौरान कौन-सी गाड़ियां चलीं।</translation>
    </message>
    <message>
        <source>an event has either at or when, not both</source>
        <translation>घटना में at या when में से एक होता है, दोनों नहीं</translation>
    </message>
    <message>
        <source>An extra train sets out</source>
        <translation>अतिरिक्त गाड़ी रवाना होती है</translation>
    </message>
    <message>
        <source>an instructor changed the scene</source>
        <translation>प्रशिक्षक ने स्थिति बदली</translation>
    </message>
    <message>
        <source>An open entry tells the next Station Master that the gear is still failed.</source>
        <translation>खुली प्रविष्टि अगले स्टेशन मास्टर को बताती है कि उपकरण अब भी खराब है।</translation>
    </message>
    <message>
        <source>An ordinary turn of duty, until it is not. Work the trains, and deal with whatever comes.</source>
        <translation>ड्यूटी सामान्य है, जब तक कुछ हो न जाए। गाड़ियों का संचालन करें, और जो भी सामने आए उसे संभालें।</translation>
    </message>
    <message>
        <source>An overdue train</source>
        <translation>समय बीतने पर भी न पहुंची गाड़ी</translation>
    </message>
    <message>
        <source>An unsafe act fails the drill.</source>
        <translation>एक भी असुरक्षित कार्य से आप अभ्यास में अनुत्तीर्ण हो जाते हैं।</translation>
    </message>
    <message>
        <source>And the hand signal?</source>
        <translation>और हैंड सिगनल?</translation>
    </message>
    <message>
        <source>And then wait, seconds</source>
        <translation>उसके बाद इंतजार, सेकंड</translation>
    </message>
    <message>
        <source>Another line of the script language</source>
        <translation>स्क्रिप्ट की कोई और पंक्ति</translation>
    </message>
    <message>
        <source>Another program is writing to {file}. Close it and try again.</source>
        <translation>कोई दूसरा प्रोग्राम {file} में लिख रहा है। उसे बंद करके फिर कोशिश करें।</translation>
    </message>
    <message>
        <source>another window has begun a later shift in the same records</source>
        <translation>दूसरी विंडो ने इन्हीं रिकार्ड में बाद की पाली शुरू कर दी है</translation>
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
        <source>Any line</source>
        <translation>कोई भी लाइन</translation>
    </message>
    <message>
        <source>Anyone could put a signal back in the face of a train.</source>
        <translation>कोई भी आती गाड़ी के सामने सिगनल वापस &apos;ऑन&apos; कर सकता है।</translation>
    </message>
    <message>
        <source>Approach sections</source>
        <translation>एप्रोच सेक्शन</translation>
    </message>
    <message>
        <source>Approach tracks</source>
        <translation>एप्रोच ट्रैक</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>आगमन</translation>
    </message>
    <message>
        <source>As it should have been</source>
        <translation>जैसा होना चाहिए था</translation>
    </message>
    <message>
        <source>As it was written</source>
        <translation>जैसा लिखा गया</translation>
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
        <source>Ask Control&apos;s permission to restore automatic working.</source>
        <translation>स्वचालित संचालन बहाल करने के लिए कंट्रोल से अनुमति मांगें।</translation>
    </message>
    <message>
        <source>Ask me for line clear on the telephone first.</source>
        <translation>पहले टेलीफोन पर मुझसे लाइन क्लियर मांगें।</translation>
    </message>
    <message>
        <source>Ask on the telephone, and get his private number.</source>
        <translation>टेलीफोन पर मांगें और उनका प्राइवेट नम्बर लें।</translation>
    </message>
    <message>
        <source>Ask the gateman, or else the guard.</source>
        <translation>फाटकवाले से पूछें, नहीं तो गार्ड से।</translation>
    </message>
    <message>
        <source>Ask your guard whether the train has arrived complete.</source>
        <translation>अपने गार्ड से पूछें कि गाड़ी पूरी आ गई है या नहीं।</translation>
    </message>
    <message>
        <source>Ask {station} for a light engine.</source>
        <translation>{station} से लाइट इंजन मांगें।</translation>
    </message>
    <message>
        <source>Ask {station} for line clear for {train}.</source>
        <translation>{station} से {train} का लाइन क्लियर मांगें।</translation>
    </message>
    <message>
        <source>Ask {station} to co-operate in a reset.</source>
        <translation>{station} से रीसेट में सहयोग मांगें।</translation>
    </message>
    <message>
        <source>Ask {station} to send relief to {train}.</source>
        <translation>{station} से {train} के लिए सहायता भेजने को कहें।</translation>
    </message>
    <message>
        <source>Ask {station} whether {train} may go up to the intermediate block signal.</source>
        <translation>{station} से पूछें कि क्या {train} मध्यवर्ती ब्लॉक सिगनल तक जा सकती है।</translation>
    </message>
    <message>
        <source>Aspects behind a train</source>
        <translation>गाड़ी के पीछे सिगनलों के आस्पेक्ट</translation>
    </message>
    <message>
        <source>At a time of day</source>
        <translation>तय समय पर</translation>
    </message>
    <message>
        <source>At gate {gate}, waiting for the hand signal</source>
        <translation>फाटक {gate} पर, हैंड सिगनल का इंतजार</translation>
    </message>
    <message>
        <source>At km {km}.</source>
        <translation>कि.मी. {km} पर।</translation>
    </message>
    <message>
        <source>At site</source>
        <translation>मौके पर</translation>
    </message>
    <message>
        <source>At the buffers</source>
        <translation>बफर पर</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>शुरू में</translation>
    </message>
    <message>
        <source>At {signal}, waiting for the hand signal</source>
        <translation>{signal} पर, हैंड सिगनल का इंतजार</translation>
    </message>
    <message>
        <source>At {station}</source>
        <translation>{station} पर</translation>
    </message>
    <message>
        <source>At {station}, from {time}. You have up to {minutes} minutes on the station&apos;s clock.</source>
        <translation>{station} पर, {time} बजे से। आपके पास स्टेशन की घड़ी के अनुसार अधिकतम {minutes} मिनट हैं।</translation>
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
        <source>Attach the engine</source>
        <translation>इंजन जोड़ें</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>प्रयास</translation>
    </message>
    <message>
        <source>Attempts to move a point or open a gate with a signal off: {done}.</source>
        <translation>सिगनल &apos;ऑफ&apos; रहते कांटा चलाने या फाटक खोलने के प्रयास: {done}</translation>
    </message>
    <message>
        <source>Authorities issued</source>
        <translation>जारी प्राधिकार</translation>
    </message>
    <message>
        <source>Authority to pass the home signal</source>
        <translation>होम सिगनल पार करने का प्राधिकार</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>स्वचालित</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>स्वचालित</translation>
    </message>
    <message>
        <source>automatic block</source>
        <translation>स्वचालित ब्लॉक</translation>
    </message>
    <message>
        <source>Automatic block on a double line</source>
        <translation>दोहरी लाइन पर स्वचालित ब्लॉक</translation>
    </message>
    <message>
        <source>Automatic block on a single line</source>
        <translation>इकहरी लाइन पर स्वचालित ब्लॉक</translation>
    </message>
    <message>
        <source>Automatic block, double line</source>
        <translation>स्वचालित ब्लॉक, दोहरी लाइन</translation>
    </message>
    <message>
        <source>Automatic section to {name}</source>
        <translation>{name} की ओर का स्वचालित खंड</translation>
    </message>
    <message>
        <source>Automatic signal</source>
        <translation>स्वचालित सिगनल</translation>
    </message>
    <message>
        <source>Automatic signal aspects</source>
        <translation>स्वचालित सिगनल के आस्पेक्ट</translation>
    </message>
    <message>
        <source>Automatic signal {name}</source>
        <translation>स्वचालित सिगनल {name}</translation>
    </message>
    <message>
        <source>Automatic working</source>
        <translation>स्वचालित संचालन</translation>
    </message>
    <message>
        <source>Automatic working is in force.</source>
        <translation>स्वचालित संचालन लागू है।</translation>
    </message>
    <message>
        <source>Automatic working is restored.</source>
        <translation>स्वचालित संचालन बहाल हो गया है।</translation>
    </message>
    <message>
        <source>Automatic working is suspended. It must be restored under private numbers.</source>
        <translation>स्वचालित संचालन निलंबित है। इसे प्राइवेट नम्बरों के आदान-प्रदान से बहाल करना होगा।</translation>
    </message>
    <message>
        <source>Automatic working is suspended. One train at a time, on line clear.</source>
        <translation>स्वचालित संचालन निलंबित है। एक समय में एक ही गाड़ी, लाइन क्लियर पर।</translation>
    </message>
    <message>
        <source>Automatic working suspended</source>
        <translation>स्वचालित संचालन निलंबित</translation>
    </message>
    <message>
        <source>Automatic working with {station} was not restored.</source>
        <translation>{station} के साथ स्वचालित संचालन बहाल नहीं किया गया।</translation>
    </message>
    <message>
        <source>Automatic working with {station} was not suspended.</source>
        <translation>{station} के साथ स्वचालित संचालन निलंबित नहीं किया गया।</translation>
    </message>
    <message>
        <source>Average best score</source>
        <translation>सर्वोत्तम अंकों का औसत</translation>
    </message>
    <message>
        <source>Axle counter</source>
        <translation>एक्सल काउंटर</translation>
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
        <source>Axle counter reset</source>
        <translation>एक्सल काउंटर रीसेट</translation>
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
        <source>Axle counter reset register</source>
        <translation>एक्सल काउंटर रीसेट पंजिका</translation>
    </message>
    <message>
        <source>Axle counters</source>
        <translation>एक्सल काउंटर</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>पीछे</translation>
    </message>
    <message>
        <source>Back to the panel</source>
        <translation>पैनल पर लौटें</translation>
    </message>
    <message>
        <source>Back up the records</source>
        <translation>रिकार्ड का बैकअप लें</translation>
    </message>
    <message>
        <source>Back up the records…</source>
        <translation>रिकार्ड का बैकअप लें…</translation>
    </message>
    <message>
        <source>Ballast between tongue rail and stock rail</source>
        <translation>टंग रेल और स्टॉक रेल के बीच गिट्टी थी</translation>
    </message>
    <message>
        <source>Barrier will not lock</source>
        <translation>बैरियर लॉक नहीं होता</translation>
    </message>
    <message>
        <source>Beat {code} on {button}.</source>
        <translation>{button} से {code} बीट दें।</translation>
    </message>
    <message>
        <source>Before a reminder, s</source>
        <translation>याद दिलाने से पहले, से.</translation>
    </message>
    <message>
        <source>Before a signal is taken off, the facing points must be set and locked, the trailing points set, and the line clear. Once a train has arrived, set the points against the line that it stands on.</source>
        <translation>सिगनल &apos;ऑफ&apos; करने से पहले सम्मुख कांटे सेट और लॉक, ट्रेलिंग कांटे सेट, और लाइन साफ होना अनिवार्य है। गाड़ी के आ जाने पर कांटे उस लाइन के विरुद्ध सेट करें जिस पर वह खड़ी है।</translation>
    </message>
    <message>
        <source>Before an answer, s</source>
        <translation>जवाब से पहले, से.</translation>
    </message>
    <message>
        <source>Before calling a train on</source>
        <translation>कॉलिंग-ऑन देने से पहले</translation>
    </message>
    <message>
        <source>Before signal staff work on a point, take their disconnection notice. Normal working begins again only on their memo that it is fit.</source>
        <translation>सिगनल कर्मचारी कांटे पर काम करें, उससे पहले उनसे वियोजन सूचना लें। सामान्य संचालन उनके फिट मेमो पर ही फिर शुरू होता है।</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>शुरू करें</translation>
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
        <source>Begin a new shift, or have the instructor remove both trains.</source>
        <translation>नई पाली शुरू करें, या प्रशिक्षक से दोनों गाड़ियां हटवाएं।</translation>
    </message>
    <message>
        <source>Begin at the failure</source>
        <translation>विफलता से शुरू करें</translation>
    </message>
    <message>
        <source>Begin it again</source>
        <translation>नए सिरे से शुरू करें</translation>
    </message>
    <message>
        <source>Begin it, for practice</source>
        <translation>स्वाभ्यास शुरू करें</translation>
    </message>
    <message>
        <source>Begin it, guided</source>
        <translation>निर्देशित अभ्यास शुरू करें</translation>
    </message>
    <message>
        <source>Begin the drill</source>
        <translation>अभ्यास शुरू करें</translation>
    </message>
    <message>
        <source>Begin the lesson</source>
        <translation>पाठ शुरू करें</translation>
    </message>
    <message>
        <source>Begin this drill again</source>
        <translation>यह अभ्यास फिर शुरू करें</translation>
    </message>
    <message>
        <source>Begin with an empty grid</source>
        <translation>खाली ग्रिड से शुरू करें</translation>
    </message>
    <message>
        <source>Begin with this station</source>
        <translation>इस स्टेशन से शुरू करें</translation>
    </message>
    <message>
        <source>Behind {signal}, waiting for the hand signal</source>
        <translation>{signal} के पीछे, हैंड सिगनल का इंतजार</translation>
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
        <source>Bell received: {code}</source>
        <translation>घंटी मिली: {code}</translation>
    </message>
    <message>
        <source>bell {code}: {meaning}</source>
        <translation>घंटी {code}: {meaning}</translation>
    </message>
    <message>
        <source>Below the line</source>
        <translation>लाइन के नीचे</translation>
    </message>
    <message>
        <source>Between dates</source>
        <translation>इन तारीखों के बीच</translation>
    </message>
    <message>
        <source>Between diversions, keep the main line automatic.</source>
        <translation>जब गाड़ी को दूसरी लाइन पर न लेना हो, मेन लाइन को स्वचालित रखें।</translation>
    </message>
    <message>
        <source>Beyond a single line home, m</source>
        <translation>इकहरी लाइन के होम से आगे, मी.</translation>
    </message>
    <message>
        <source>Beyond an intermediate block signal, m</source>
        <translation>मध्यवर्ती ब्लॉक सिगनल से आगे, मी</translation>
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
        <source>Block cable cut</source>
        <translation>ब्लॉक केबल कटी</translation>
    </message>
    <message>
        <source>Block cable cut: instrument and two telephones dead</source>
        <translation>ब्लॉक केबल कटी: यंत्र और दो टेलीफोन ठप</translation>
    </message>
    <message>
        <source>Block failure</source>
        <translation>ब्लॉक विफलता</translation>
    </message>
    <message>
        <source>Block handle, now at: {position}</source>
        <translation>ब्लॉक हैंडल, अभी की स्थिति: {position}</translation>
    </message>
    <message>
        <source>Block instrument dead</source>
        <translation>ब्लॉक यंत्र ठप</translation>
    </message>
    <message>
        <source>Block instrument failure</source>
        <translation>ब्लॉक यंत्र की विफलता</translation>
    </message>
    <message>
        <source>Block instrument for {name}</source>
        <translation>{name} का ब्लॉक यंत्र</translation>
    </message>
    <message>
        <source>block instrument working is suspended</source>
        <translation>ब्लॉक यंत्र से संचालन निलंबित है</translation>
    </message>
    <message>
        <source>Block instrument working is suspended. Each train needs a ticket.</source>
        <translation>ब्लॉक यंत्र से संचालन निलंबित है। हर गाड़ी को टिकट देना होगा।</translation>
    </message>
    <message>
        <source>Block it, under private numbers with Control.</source>
        <translation>कंट्रोल से प्राइवेट नम्बरों का आदान-प्रदान करके उसे ब्लॉक करें।</translation>
    </message>
    <message>
        <source>Block line {line} with Control, under a private number.</source>
        <translation>कंट्रोल को प्राइवेट नम्बर देकर लाइन {line} ब्लॉक करें।</translation>
    </message>
    <message>
        <source>Block panel (UFSBI)</source>
        <translation>ब्लॉक पैनल (UFSBI)</translation>
    </message>
    <message>
        <source>Block section</source>
        <translation>ब्लॉक खंड</translation>
    </message>
    <message>
        <source>Block sections</source>
        <translation>ब्लॉक खंड</translation>
    </message>
    <message>
        <source>Block telephone</source>
        <translation>ब्लॉक टेलीफोन</translation>
    </message>
    <message>
        <source>Block the line back for shunting. Private number {number}.</source>
        <translation>शंटिंग के लिए लाइन ब्लॉक बैक करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Block the line back, and write his private number.</source>
        <translation>लाइन ब्लॉक बैक करें, और उनका प्राइवेट नम्बर लिखें।</translation>
    </message>
    <message>
        <source>Block time release, s</source>
        <translation>ब्लॉक टाइम रिलीज, से.</translation>
    </message>
    <message>
        <source>Blocking a line</source>
        <translation>लाइन ब्लॉक करना</translation>
    </message>
    <message>
        <source>Bobs between on and off</source>
        <translation>&apos;ऑन&apos; और &apos;ऑफ&apos; के बीच बॉबिंग करता है</translation>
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
        <source>Boom lock broken</source>
        <translation>बूम का लॉक टूटा था</translation>
    </message>
    <message>
        <source>Both booms are down</source>
        <translation>दोनों बूम नीचे हैं</translation>
    </message>
    <message>
        <source>both lines to a neighbour must be on the same side</source>
        <translation>एक पड़ोसी स्टेशन की दोनों लाइनें एक ही ओर होनी चाहिए</translation>
    </message>
    <message>
        <source>Both stations go by an instrument that does not show the section as it is.</source>
        <translation>दोनों स्टेशन ऐसे यंत्र के भरोसे चलते हैं जो खंड की सही स्थिति नहीं दिखा रहा।</translation>
    </message>
    <message>
        <source>Both supplies lost</source>
        <translation>दोनों बिजली सप्लाई बंद</translation>
    </message>
    <message>
        <source>Bound for</source>
        <translation>गंतव्य</translation>
    </message>
    <message>
        <source>Briefing</source>
        <translation>निर्देश</translation>
    </message>
    <message>
        <source>Briefing in English</source>
        <translation>अंग्रेजी में निर्देश</translation>
    </message>
    <message>
        <source>Briefing in Hindi</source>
        <translation>हिन्दी में निर्देश</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>वापस लाएं</translation>
    </message>
    <message>
        <source>Bring the instrument back to line closed.</source>
        <translation>यंत्र को वापस &apos;लाइन क्लोज्ड&apos; पर लाएं।</translation>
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
        <source>Button replaced</source>
        <translation>बटन बदला</translation>
    </message>
    <message>
        <source>Button spring broken</source>
        <translation>बटन की स्प्रिंग टूटी थी</translation>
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
        <source>Buttons pressed, but the signal is still at on: {signals}</source>
        <translation>बटन दबाए जा चुके हैं, पर सिगनल अब भी &apos;ऑन&apos; है: {signals}</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>बजर</translation>
    </message>
    <message>
        <source>BWM: the Block Working Manual. Each zone prints its own, so no paragraph is cited.</source>
        <translation>BWM: ब्लॉक संचालन नियमावली। हर जोन अपनी अलग छापता है, इसलिए पैरा नहीं दिया गया है।</translation>
    </message>
    <message>
        <source>By hand of the engine&apos;s crew</source>
        <translation>इंजन के चालक दल के हाथ</translation>
    </message>
    <message>
        <source>By hand of {engine}: line is clear for {train}. Private number {number}.</source>
        <translation>{engine} के हाथ भेजा संदेश: {train} के लिए लाइन क्लियर है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Cabin&apos;s slot</source>
        <translation>केबिन का स्लॉट</translation>
    </message>
    <message>
        <source>Cable jointed and circuits tested</source>
        <translation>केबल जोड़कर सर्किटों की जांच की</translation>
    </message>
    <message>
        <source>Cable jointed and telephone tested</source>
        <translation>केबल जोड़कर टेलीफोन की जांच की</translation>
    </message>
    <message>
        <source>Cable replaced and signal tested</source>
        <translation>केबल बदलकर सिगनल की जांच की</translation>
    </message>
    <message>
        <source>Call attention</source>
        <translation>ध्यान दें</translation>
    </message>
    <message>
        <source>Call the attention of {station} with one beat.</source>
        <translation>एक बीट देकर {station} का ध्यान आकर्षित करें।</translation>
    </message>
    <message>
        <source>Call the fog signalmen in.</source>
        <translation>फॉग सिगनलमैनों को वापस बुलाएं।</translation>
    </message>
    <message>
        <source>Call them in.</source>
        <translation>उन्हें वापस बुलाएं।</translation>
    </message>
    <message>
        <source>Call {train} on with {signal}.</source>
        <translation>{train} को कॉलिंग-ऑन सिगनल {signal} से लें।</translation>
    </message>
    <message>
        <source>Calling a sound signal failed is the first step to passing it at danger.</source>
        <translation>ठीक सिगनल को खराब कहना उसे &apos;ऑन&apos; में पार कराने का पहला कदम है।</translation>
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
        <source>Calling-on delay, s</source>
        <translation>कॉलिंग-ऑन का विलम्ब, से.</translation>
    </message>
    <message>
        <source>Calling-on sets its points</source>
        <translation>कॉलिंग-ऑन अपने कांटे सेट करे</translation>
    </message>
    <message>
        <source>Calling-on signal {name}</source>
        <translation>कॉलिंग-ऑन सिगनल {name}</translation>
    </message>
    <message>
        <source>Calling-on signal&apos;s name</source>
        <translation>कॉलिंग-ऑन सिगनल का नाम</translation>
    </message>
    <message>
        <source>Calling-on: the signal&apos;s button, then COGGN, then the route button.</source>
        <translation>कॉलिंग-ऑन: सिगनल का बटन, फिर COGGN, फिर रूट बटन।</translation>
    </message>
    <message>
        <source>Came back to the panel.</source>
        <translation>पैनल पर लौटे।</translation>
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
        <source>Cancel or release a route that no train needs.</source>
        <translation>जो रूट किसी गाड़ी को नहीं चाहिए, उसे रद्द या रिलीज करें।</translation>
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
        <translation>रद्द करें, या घंटी गलती से दी</translation>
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
        <source>Caution orders</source>
        <translation>सतर्कता आदेश</translation>
    </message>
    <message>
        <source>Caution orders for all trains to {station}: {speed} km/h at km {km}, for track work.</source>
        <translation>{station} जाने वाली सभी गाड़ियों के लिए सतर्कता आदेश: ट्रैक के काम के कारण कि.मी. {km} पर {speed} कि.मी./घंटा।</translation>
    </message>
    <message>
        <source>Caution your own trains, and have the other end caution his.</source>
        <translation>अपनी गाड़ियों को सतर्कता आदेश दें, और दूसरे छोर से उसकी गाड़ियों को दिलवाएं।</translation>
    </message>
    <message>
        <source>Change ends, and come in on the shunt signal.</source>
        <translation>कैब बदलें, और शंट सिगनल मिलने पर अंदर आएं।</translation>
    </message>
    <message>
        <source>Change of block working</source>
        <translation>ब्लॉक संचालन में बदलाव</translation>
    </message>
    <message>
        <source>Chapter {number}</source>
        <translation>अध्याय {number}</translation>
    </message>
    <message>
        <source>Charge book</source>
        <translation>चार्ज बुक</translation>
    </message>
    <message>
        <source>Chart: {found} of {all} routes, in the columns {names}.</source>
        <translation>चार्ट: {all} में से {found} रूट, इन कॉलमों में: {names}।</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>जांच</translation>
    </message>
    <message>
        <source>Check works every route on the real engine: with each other route, and with each fault.</source>
        <translation>&apos;जांच&apos; हर रूट को असली इंटरलॉकिंग पर परखती है: हर दूसरे रूट के साथ, और हर खराबी के साथ।</translation>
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
        <source>Choose a lesson or a drill from the list.</source>
        <translation>सूची से कोई पाठ या अभ्यास चुनें।</translation>
    </message>
    <message>
        <source>Choose a line to see the panel just after it.</source>
        <translation>कोई पंक्ति चुनकर देखें कि उसके ठीक बाद पैनल कैसा था।</translation>
    </message>
    <message>
        <source>Choose a train</source>
        <translation>गाड़ी चुनें</translation>
    </message>
    <message>
        <source>Choose Fill in the rest, or place a Route button.</source>
        <translation>“बाकी भरें” चुनें, या रूट बटन लगाएं।</translation>
    </message>
    <message>
        <source>Choose {code} under Bell codes, on the instrument.</source>
        <translation>यंत्र पर घंटी कोड की सूची से {code} चुनें।</translation>
    </message>
    <message>
        <source>Circuit repaired and tested both ways</source>
        <translation>सर्किट ठीक कर दोनों दिशाओं में जांचा</translation>
    </message>
    <message>
        <source>Clamp and padlock it, with the pointsman</source>
        <translation>कांटावाले के साथ जाकर क्लैम्प और पैडलॉक करें</translation>
    </message>
    <message>
        <source>Clamped</source>
        <translation>क्लैम्प लगा</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>क्लैम्प लगा</translation>
    </message>
    <message>
        <source>Clamped and padlocked</source>
        <translation>क्लैम्प और पैडलॉक लगा है</translation>
    </message>
    <message>
        <source>Class summary</source>
        <translation>कक्षा का सारांश</translation>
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
        <source>Click just above or just below a running line.</source>
        <translation>रनिंग लाइन के ठीक ऊपर या ठीक नीचे क्लिक करें।</translation>
    </message>
    <message>
        <source>Click just above the track for trains going right, just below it for trains going left. R turns it.</source>
        <translation>दाएं जाने वाली गाड़ियों के लिए ट्रैक के ठीक ऊपर, बाएं जाने वाली के लिए ठीक नीचे क्लिक करें। R से यह घूमता है।</translation>
    </message>
    <message>
        <source>Click Next event, or a faster speed.</source>
        <translation>&apos;अगली घटना&apos; पर क्लिक करें, या गति बढ़ाएं।</translation>
    </message>
    <message>
        <source>Click on a thing or a tile, or drag round several.</source>
        <translation>किसी चीज या टाइल पर क्लिक करें, या माउस खींचकर कई चीजें घेरें।</translation>
    </message>
    <message>
        <source>Click on a thing to see its properties, or drag round several. Drag to move.</source>
        <translation>किसी चीज का विवरण देखने के लिए उस पर क्लिक करें, या माउस खींचकर कई चीजें घेरें। खिसकाने के लिए खींचें।</translation>
    </message>
    <message>
        <source>Click on plain track, inside a section.</source>
        <translation>किसी सेक्शन के भीतर, सादे ट्रैक पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Click on the track, a little toward where it is to lead. R turns it.</source>
        <translation>ट्रैक पर, थोड़ा उस ओर क्लिक करें जिधर इसे जाना है। R से यह घूमता है।</translation>
    </message>
    <message>
        <source>Click on the track. A line&apos;s second button is for its short overlap.</source>
        <translation>ट्रैक पर क्लिक करें। लाइन का दूसरा बटन उसके छोटे ओवरलैप के लिए होता है।</translation>
    </message>
    <message>
        <source>Click PB2, then beat {code} on {button}.</source>
        <translation>PB2 पर क्लिक करें, फिर {button} से {code} बीट दें।</translation>
    </message>
    <message>
        <source>Click Play, or go step by step.</source>
        <translation>&apos;चलाएं&apos; पर क्लिक करें, या एक-एक कदम देखें।</translation>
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
        <source>Click to part a section in two, or on a joint to take it out.</source>
        <translation>सेक्शन को दो में बांटने के लिए उस पर क्लिक करें, या जोड़ हटाने के लिए जोड़ पर।</translation>
    </message>
    <message>
        <source>Click where it is to stand, then type its text under Properties.</source>
        <translation>जहां इसे लगाना है वहां क्लिक करें, फिर &apos;विवरण&apos; में इसका पाठ लिखें।</translation>
    </message>
    <message>
        <source>Click where the line leaves the panel. Click on both lines for double line.</source>
        <translation>जहां लाइन पैनल से बाहर जाती है वहां क्लिक करें। दोहरी लाइन में दोनों लाइनों पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Click where the track ends.</source>
        <translation>जहां ट्रैक खत्म होता है वहां क्लिक करें।</translation>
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
        <source>Close the shift as it stands</source>
        <translation>पाली इसी स्थिति में बंद करें</translation>
    </message>
    <message>
        <source>Close up, and attach.</source>
        <translation>पास आकर इंजन जोड़ें।</translation>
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
        <source>Closed, so it lies normal</source>
        <translation>यह टंग रेल सटी है: कांटा नॉर्मल है</translation>
    </message>
    <message>
        <source>Closed, so it lies reverse</source>
        <translation>यह टंग रेल सटी है: कांटा रिवर्स है</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>बंद हो रहा</translation>
    </message>
    <message>
        <source>Closing a gate, s</source>
        <translation>फाटक बंद करना, से.</translation>
    </message>
    <message>
        <source>Co-operate to reset the axle counter. Private number {number}.</source>
        <translation>एक्सल काउंटर रीसेट करने में सहयोग दें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Co-operate, so that {station} can take the direction of traffic.</source>
        <translation>सहयोग दें, ताकि {station} यातायात की दिशा ले सके।</translation>
    </message>
    <message>
        <source>Co-operation button</source>
        <translation>सहयोग बटन</translation>
    </message>
    <message>
        <source>Co-operation from {name}</source>
        <translation>{name} से सहयोग</translation>
    </message>
    <message>
        <source>Co-operation to {name}</source>
        <translation>{name} को सहयोग</translation>
    </message>
    <message>
        <source>Code, other names</source>
        <translation>कोड, अन्य नाम</translation>
    </message>
    <message>
        <source>Collar on {button}</source>
        <translation>{button} पर कॉलर</translation>
    </message>
    <message>
        <source>Column, row</source>
        <translation>कॉलम, पंक्ति</translation>
    </message>
    <message>
        <source>Columns of the chart that were not compared: {names}.</source>
        <translation>चार्ट के इन कॉलमों का मिलान नहीं किया गया: {names}।</translation>
    </message>
    <message>
        <source>Columns that were not read: {names}.</source>
        <translation>ये कॉलम नहीं पढ़े गए: {names}</translation>
    </message>
    <message>
        <source>Come in (Esc)</source>
        <translation>अंदर लौटें (Esc)</translation>
    </message>
    <message>
        <source>Come with me: we will clamp and padlock point {point}.</source>
        <translation>मेरे साथ चलें: कांटा {point} क्लैम्प और पैडलॉक करना है।</translation>
    </message>
    <message>
        <source>Comes from</source>
        <translation>कहां से</translation>
    </message>
    <message>
        <source>Coming from {station} at {speed} km/h</source>
        <translation>{station} से आ रही, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>कमांड</translation>
    </message>
    <message>
        <source>command</source>
        <translation>कमांड</translation>
    </message>
    <message>
        <source>Communication cable cut</source>
        <translation>संचार केबल कटी</translation>
    </message>
    <message>
        <source>Compare with a chart…</source>
        <translation>चार्ट से मिलान करें…</translation>
    </message>
    <message>
        <source>Complete arrival</source>
        <translation>पूर्ण आगमन</translation>
    </message>
    <message>
        <source>Complete it as soon as you can.</source>
        <translation>इसे जल्द से जल्द पूरा करें।</translation>
    </message>
    <message>
        <source>Conflicts</source>
        <translation>विरोधी रूट</translation>
    </message>
    <message>
        <source>Consult Control first.</source>
        <translation>पहले कंट्रोल से परामर्श करें।</translation>
    </message>
    <message>
        <source>Consult Control first. The last train must be in complete with the signals back at on, the line must be clear to the advanced starter at that end, and the gatemen concerned must have been advised, with private numbers where prescribed.</source>
        <translation>पहले कंट्रोल से परामर्श करें। यह अनिवार्य है कि पिछली गाड़ी पूरी आ चुकी हो और सिगनल वापस &apos;ऑन&apos; हों, लाइन उस छोर के अग्रिम प्रस्थान सिगनल तक साफ हो, और संबंधित फाटकवालों को सूचना दी जा चुकी हो, जहां निर्धारित हो वहां प्राइवेट नम्बरों के साथ।</translation>
    </message>
    <message>
        <source>Consult Control, sign only when no train needs the point, and test it both ways before you take it back.</source>
        <translation>कंट्रोल से पूछें, तभी हस्ताक्षर करें जब किसी गाड़ी को कांटे की जरूरत न हो, और वापस लेने से पहले उसे दोनों ओर चलाकर जांचें।</translation>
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
        <source>Control and the stations would be working the same trains by different systems.</source>
        <translation>कंट्रोल और स्टेशन उन्हीं गाड़ियों को अलग-अलग पद्धति से चला रहे होंगे।</translation>
    </message>
    <message>
        <source>Control cannot arrange relief for a train that it has not heard of.</source>
        <translation>जिस गाड़ी की सूचना कंट्रोल को नहीं, उसके लिए वह सहायता की व्यवस्था नहीं कर सकता।</translation>
    </message>
    <message>
        <source>Control does not answer. Try {station}.</source>
        <translation>कंट्रोल जवाब नहीं दे रहा। {station} से सम्पर्क करके देखें।</translation>
    </message>
    <message>
        <source>Control goes on planning trains over a point that is out of use.</source>
        <translation>कंट्रोल ऐसे कांटे पर से गाड़ियों की योजना बनाता रहता है जो उपयोग में नहीं है।</translation>
    </message>
    <message>
        <source>Control goes on sending trains as if nothing would delay them.</source>
        <translation>कंट्रोल ऐसे गाड़ियां भेजता रहता है मानो उन्हें कोई देर नहीं होगी।</translation>
    </message>
    <message>
        <source>Control had ordered line {line}.</source>
        <translation>कंट्रोल का आदेश लाइन {line} के लिए था।</translation>
    </message>
    <message>
        <source>Control orders it on to line</source>
        <translation>कंट्रोल इसे इस लाइन पर लेने को कहता है</translation>
    </message>
    <message>
        <source>Control relay contact open</source>
        <translation>कंट्रोल रिले का कॉन्टैक्ट खुला था</translation>
    </message>
    <message>
        <source>Control table</source>
        <translation>कंट्रोल टेबल</translation>
    </message>
    <message>
        <source>Control table of {station}</source>
        <translation>{station} का कंट्रोल टेबल</translation>
    </message>
    <message>
        <source>Control telephone</source>
        <translation>कंट्रोल टेलीफोन</translation>
    </message>
    <message>
        <source>Control wants it shunted to line</source>
        <translation>कंट्रोल इसे इस लाइन पर शंट कराना चाहता है</translation>
    </message>
    <message>
        <source>Control wants its engine run round</source>
        <translation>कंट्रोल इसका इंजन दूसरे सिरे पर लगवाना चाहता है</translation>
    </message>
    <message>
        <source>Control was not told of {gear}.</source>
        <translation>कंट्रोल को {gear} की सूचना नहीं दी गई।</translation>
    </message>
    <message>
        <source>Control was not told that point {point} would be disconnected.</source>
        <translation>कंट्रोल को नहीं बताया गया कि कांटा {point} का वियोजन होगा।</translation>
    </message>
    <message>
        <source>Control was not told that {train} was disabled.</source>
        <translation>कंट्रोल को नहीं बताया गया कि {train} असमर्थ हो गई थी।</translation>
    </message>
    <message>
        <source>Control was not told that {train} was overdue.</source>
        <translation>कंट्रोल को नहीं बताया गया कि {train} समय बीतने पर भी नहीं पहुंची थी।</translation>
    </message>
    <message>
        <source>Copied. Point at where its top left corner is to go, and press Ctrl+V.</source>
        <translation>कॉपी हो गया। जहां इसका ऊपरी बायां कोना रखना है वहां माउस ले जाकर Ctrl+V दबाएं।</translation>
    </message>
    <message>
        <source>Copies what this shift&apos;s log shows for the gear. What you have typed is kept.</source>
        <translation>इस पाली के लॉग में उपकरण के बारे में जो दर्ज है, वह भर जाता है। आपका लिखा बना रहता है।</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>कॉपी करें</translation>
    </message>
    <message>
        <source>Correct.</source>
        <translation>सही है।</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>काउंटर</translation>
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
        <source>Counter reading</source>
        <translation>काउंटर रीडिंग</translation>
    </message>
    <message>
        <source>Counter register</source>
        <translation>काउंटर पंजिका</translation>
    </message>
    <message>
        <source>Counter reset and tested</source>
        <translation>काउंटर रीसेट कर जांच की</translation>
    </message>
    <message>
        <source>Counters that have stepped, with readings</source>
        <translation>आगे बढ़े काउंटर, रीडिंग सहित</translation>
    </message>
    <message>
        <source>Coupling an engine, s</source>
        <translation>इंजन जोड़ना, से.</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>पाठ्यक्रम</translation>
    </message>
    <message>
        <source>Cover a signal that is stuck off, and show stop at its foot.</source>
        <translation>&apos;ऑफ&apos; में अटके सिगनल को ढकें, और उसके नीचे &apos;रुको&apos; हैंड सिगनल दिखाएं।</translation>
    </message>
    <message>
        <source>Cover the light of {signal}, and show a stop hand signal.</source>
        <translation>{signal} की बत्ती ढक दें, और &apos;रुको&apos; हैंड सिगनल दिखाएं।</translation>
    </message>
    <message>
        <source>Crank handle</source>
        <translation>क्रैंक हैंडल</translation>
    </message>
    <message>
        <source>Crank handle register</source>
        <translation>क्रैंक हैंडल पंजिका</translation>
    </message>
    <message>
        <source>Crank handle release, s</source>
        <translation>क्रैंक हैंडल रिलीज, से.</translation>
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
        <source>Crank handle {handle} was left out.</source>
        <translation>क्रैंक हैंडल {handle} बाहर ही रह गया।</translation>
    </message>
    <message>
        <source>Crank handle {name}, for points {points}</source>
        <translation>क्रैंक हैंडल {name}, कांटा {points} के लिए</translation>
    </message>
    <message>
        <source>Crank handles</source>
        <translation>क्रैंक हैंडल</translation>
    </message>
    <message>
        <source>Crank it, or hand it to the maintainer</source>
        <translation>क्रैंक करवाएं, या अनुरक्षक को सौंपें</translation>
    </message>
    <message>
        <source>Crank point {point} to {position}.</source>
        <translation>कांटा {point} को क्रैंक हैंडल से {position} करें।</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>क्रॉसओवर</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Ctrl+R opens the register, Ctrl+F the forms, and F10 the Shift menu. Ctrl+L changes the language.</source>
        <translation>Ctrl+R से पंजिका, Ctrl+F से फार्म, और F10 से &apos;पाली&apos; मेन्यू खुलता है। Ctrl+L से भाषा बदलती है।</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>काटें</translation>
    </message>
    <message>
        <source>Daido tokenless</source>
        <translation>डायडो टोकनलेस</translation>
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
        <translation>बुझा: कोई बत्ती नहीं जल रही। लोको पायलट को इसे सबसे प्रतिबंधित आस्पेक्ट मानना है।</translation>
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
        <source>Dark: the direction is not set this way, so the signals for this way stay red.</source>
        <translation>बुझी: दिशा इस ओर सेट नहीं है, इसलिए इस ओर के सिगनल लाल रहते हैं।</translation>
    </message>
    <message>
        <source>Dark: the direction of traffic is not set this way, so this signal is held at on.</source>
        <translation>बुझी: यातायात की दिशा इस ओर सेट नहीं है, इसलिए यह सिगनल &apos;ऑन&apos; ही रहता है।</translation>
    </message>
    <message>
        <source>Dark: the handle is free.</source>
        <translation>बुझी: हैंडल फ्री है।</translation>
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
        <source>Dark: this slot is not released.</source>
        <translation>बुझी: यह स्लॉट रिलीज नहीं है।</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>दिनांक</translation>
    </message>
    <message>
        <source>Day breaks</source>
        <translation>दिन निकलता है</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>दिन</translation>
    </message>
    <message>
        <source>Dead end</source>
        <translation>डेड एंड</translation>
    </message>
    <message>
        <source>dead end</source>
        <translation>डेड एंड</translation>
    </message>
    <message>
        <source>Debrief: {title}</source>
        <translation>समीक्षा: {title}</translation>
    </message>
    <message>
        <source>Decide later</source>
        <translation>बाद में तय करें</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>विलम्ब</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>हटाएं</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>प्रस्थान</translation>
    </message>
    <message>
        <source>Derailing switch</source>
        <translation>डिरेलिंग स्विच</translation>
    </message>
    <message>
        <source>Despatching a train</source>
        <translation>गाड़ी रवाना करना</translation>
    </message>
    <message>
        <source>Detach the engine</source>
        <translation>इंजन काटें</translation>
    </message>
    <message>
        <source>Detach the engine.</source>
        <translation>इंजन काटें।</translation>
    </message>
    <message>
        <source>Detection contacts out of adjustment</source>
        <translation>डिटेक्शन कॉन्टैक्ट की सेटिंग बिगड़ी थी</translation>
    </message>
    <message>
        <source>Detonator register</source>
        <translation>पटाखा पंजिका</translation>
    </message>
    <message>
        <source>Detonators are explosives, and one that is not accounted for may be left on the rail.</source>
        <translation>पटाखे विस्फोटक हैं, और जिसका हिसाब नहीं वह पटरी पर छूटा हो सकता है।</translation>
    </message>
    <message>
        <source>Detonators in clear weather teach loco pilots to ignore them.</source>
        <translation>साफ मौसम के पटाखों से लोको पायलट उनकी अनदेखी करना सीख जाते हैं।</translation>
    </message>
    <message>
        <source>Detonators in fog</source>
        <translation>कोहरे में पटाखे</translation>
    </message>
    <message>
        <source>Detonators in stock</source>
        <translation>स्टॉक में पटाखे</translation>
    </message>
    <message>
        <source>Detonators issued</source>
        <translation>जारी पटाखे</translation>
    </message>
    <message>
        <source>Detonators used</source>
        <translation>प्रयुक्त पटाखे</translation>
    </message>
    <message>
        <source>Diamond crossing</source>
        <translation>डायमंड क्रॉसिंग</translation>
    </message>
    <message>
        <source>Did its crew give the all-right signal?</source>
        <translation>क्या कर्मीदल ने ऑल-राइट सिगनल दिया?</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>दिशा</translation>
    </message>
    <message>
        <source>Direction circuit open</source>
        <translation>दिशा का सर्किट खुला था</translation>
    </message>
    <message>
        <source>Direction lamp of signal {name}</source>
        <translation>सिगनल {name} की दिशा बत्ती</translation>
    </message>
    <message>
        <source>Direction of traffic</source>
        <translation>यातायात की दिशा</translation>
    </message>
    <message>
        <source>Direction of traffic cannot be set</source>
        <translation>यातायात की दिशा सेट नहीं होती</translation>
    </message>
    <message>
        <source>Direction of traffic panel for the section to {name}</source>
        <translation>{name} की ओर के खंड का यातायात की दिशा का पैनल</translation>
    </message>
    <message>
        <source>Direction setting button</source>
        <translation>दिशा सेट करने का बटन</translation>
    </message>
    <message>
        <source>Disabled after an accident</source>
        <translation>दुर्घटना के बाद चलने में असमर्थ</translation>
    </message>
    <message>
        <source>Disabled at km {km}</source>
        <translation>कि.मी. {km} पर असमर्थ</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>वियोजित (डिस्कनेक्ट)</translation>
    </message>
    <message>
        <source>Disconnected for maintenance</source>
        <translation>अनुरक्षण के लिए वियोजित</translation>
    </message>
    <message>
        <source>Disconnecting a point</source>
        <translation>कांटे का वियोजन</translation>
    </message>
    <message>
        <source>Dispensation for line {lines}, {allows}: {reason}</source>
        <translation>लाइन {lines} के लिए छूट, {allows}: {reason}</translation>
    </message>
    <message>
        <source>Dispensation, {allows}: {reason}</source>
        <translation>छूट, {allows}: {reason}</translation>
    </message>
    <message>
        <source>Distant</source>
        <translation>डिस्टेंट</translation>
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
        <source>Do it as soon as the station is free.</source>
        <translation>स्टेशन खाली होते ही इसे करें।</translation>
    </message>
    <message>
        <source>Do not save</source>
        <translation>सेव न करें</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>हो गया</translation>
    </message>
    <message>
        <source>Done for you</source>
        <translation>आपके लिए किया गया</translation>
    </message>
    <message>
        <source>double line</source>
        <translation>दोहरी लाइन</translation>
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
        <source>Double-click a cell to change it. A train with no arrival runs through at its departure time.</source>
        <translation>किसी खाने को बदलने के लिए उस पर डबल-क्लिक करें। जिस गाड़ी का आगमन नहीं लिखा है, वह अपने प्रस्थान के समय पर बिना रुके निकलती है।</translation>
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
        <source>Drag from one line to the other. Keep the lines two rows apart.</source>
        <translation>एक लाइन से दूसरी तक माउस खींचें। लाइनों को दो पंक्तियों की दूरी पर रखें।</translation>
    </message>
    <message>
        <source>Drag from where the track begins to where it ends. A fork gets its point by itself.</source>
        <translation>ट्रैक के शुरू से अंत तक माउस खींचें। जहां ट्रैक बंटता है वहां कांटा अपने आप लग जाता है।</translation>
    </message>
    <message>
        <source>Draw a new station…</source>
        <translation>नया स्टेशन बनाएं…</translation>
    </message>
    <message>
        <source>Draw ahead clear of the points</source>
        <translation>कांटे पार होने तक आगे बढ़ें</translation>
    </message>
    <message>
        <source>Draw out, until you are behind the shunt signal.</source>
        <translation>तब तक आगे बढ़ें जब तक आप शंट सिगनल के पीछे न पहुंच जाएं।</translation>
    </message>
    <message>
        <source>Drawing: track ends and joints, names, each signal&apos;s routes, overlaps and minimum signals.</source>
        <translation>आरेख: ट्रैक के सिरे और जोड़, नाम, हर सिगनल के रूट, ओवरलैप और न्यूनतम जरूरी सिगनल।</translation>
    </message>
    <message>
        <source>Drill</source>
        <translation>अभ्यास</translation>
    </message>
    <message>
        <source>Drills</source>
        <translation>अभ्यास</translation>
    </message>
    <message>
        <source>Drills passed</source>
        <translation>उत्तीर्ण अभ्यास</translation>
    </message>
    <message>
        <source>Drills tried</source>
        <translation>किए गए अभ्यास</translation>
    </message>
    <message>
        <source>Drills worked by the model Station Master: {done} of {all}.</source>
        <translation>आदर्श स्टेशन मास्टर के किए अभ्यास: {all} में से {done}।</translation>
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
        <source>Duties done well</source>
        <translation>सही किए गए काम</translation>
    </message>
    <message>
        <source>Duties done well: {count}</source>
        <translation>सही किए गए काम: {count}</translation>
    </message>
    <message>
        <source>Duties of the staff</source>
        <translation>कर्मचारियों के कर्तव्य</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>काम</translation>
    </message>
    <message>
        <source>Each attempt at a drill. The dashed line is the pass mark; a hollow dot had help.</source>
        <translation>अभ्यास का हर प्रयास। टूटी रेखा उत्तीर्ण अंक दिखाती है; खोखले बिंदु वाले प्रयास में मदद ली गई थी।</translation>
    </message>
    <message>
        <source>Each attempt is a new paper, with other trains and times. You are told the trains when you begin, and nothing of what will go wrong.</source>
        <translation>हर प्रयास में नया प्रश्नपत्र मिलता है, जिसमें गाड़ियां और समय अलग होते हैं। शुरू करने पर आपको गाड़ियां बताई जाएंगी; क्या गड़बड़ी होगी, यह नहीं बताया जाएगा।</translation>
    </message>
    <message>
        <source>Each click is one beat, and the code goes when you pause.</source>
        <translation>हर क्लिक एक बीट है, और आपके रुकने पर कोड चला जाता है।</translation>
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
        <source>Each duty comes with its reason, and the click if you ask. Forms are filled in for you to sign.</source>
        <translation>हर काम कारण के साथ बताया जाता है, और पूछने पर क्लिक की जगह भी। फार्म भरे मिलते हैं; हस्ताक्षर आप करते हैं।</translation>
    </message>
    <message>
        <source>Each emergency operation sets aside a safeguard, and must be answered for.</source>
        <translation>हर आपात संचालन किसी सुरक्षा को हटाता है, और उसका जवाब देना पड़ता है।</translation>
    </message>
    <message>
        <source>Each minute at a signal is lost by this train, and by those that wait for it.</source>
        <translation>सिगनल पर बीता हर मिनट इस गाड़ी का भी जाता है और उसकी प्रतीक्षा करती गाड़ियों का भी।</translation>
    </message>
    <message>
        <source>Each running line has its standing room and its purpose. A passenger train that stops needs a line with a passenger platform.</source>
        <translation>हर रनिंग लाइन की गाड़ी खड़ी करने की अपनी क्षमता और अपना प्रयोजन है। रुकने वाली सवारी गाड़ी को यात्री प्लेटफार्म वाली लाइन चाहिए।</translation>
    </message>
    <message>
        <source>Each station&apos;s own drills are at the end of the list.</source>
        <translation>हर स्टेशन के अपने अभ्यास सूची के अंत में हैं।</translation>
    </message>
    <message>
        <source>Each time that a crank handle is taken out, for a test or to set a point, it is entered in its register.</source>
        <translation>जांच के लिए या कांटा सेट करने के लिए जब भी क्रैंक हैंडल निकाला जाए, उसकी पंजिका में प्रविष्टि की जाती है।</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>बदलें</translation>
    </message>
    <message>
        <source>Edit the panel of {station}…</source>
        <translation>{station} का पैनल बदलें…</translation>
    </message>
    <message>
        <source>Edit the timetable of {station}…</source>
        <translation>{station} की समय-सारणी बदलें…</translation>
    </message>
    <message>
        <source>Edit the timetable…</source>
        <translation>समय-सारणी बदलें…</translation>
    </message>
    <message>
        <source>Editors</source>
        <translation>एडिटर</translation>
    </message>
    <message>
        <source>Either way, the damaged file is kept in {folder}.</source>
        <translation>आप जो भी चुनें, खराब फाइल {folder} में रखी रहेगी।</translation>
    </message>
    <message>
        <source>Emergency operation</source>
        <translation>आपात संचालन</translation>
    </message>
    <message>
        <source>Emergency operation of points and routes</source>
        <translation>कांटों और रूटों का आपात संचालन</translation>
    </message>
    <message>
        <source>Emergency operations are for emergencies; each must be accounted for.</source>
        <translation>आपात संचालन आपात स्थिति के लिए ही हैं; हर एक का हिसाब देना अनिवार्य है।</translation>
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
        <source>End of track</source>
        <translation>ट्रैक का सिरा</translation>
    </message>
    <message>
        <source>End of {track}</source>
        <translation>{track} का छोर</translation>
    </message>
    <message>
        <source>Ends here</source>
        <translation>यहीं समाप्त</translation>
    </message>
    <message>
        <source>Engineering work, s</source>
        <translation>इंजीनियरिंग कार्य, से.</translation>
    </message>
    <message>
        <source>Enter crank handle {handle} in its register.</source>
        <translation>क्रैंक हैंडल {handle} को उसकी पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter in the book</source>
        <translation>पुस्तिका में दर्ज करें</translation>
    </message>
    <message>
        <source>Enter it each time.</source>
        <translation>हर बार दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter it in the Signal Failure Register…</source>
        <translation>सिगनल विफलता पंजिका में दर्ज करें…</translation>
    </message>
    <message>
        <source>Enter it, and give it to him.</source>
        <translation>उसे दर्ज करके उन्हें दें।</translation>
    </message>
    <message>
        <source>Enter its reading, {reading}, with the reason.</source>
        <translation>उसकी रीडिंग {reading} कारण सहित दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter only what has happened. Withdraw a wrong entry with the remark “Entered in error”.</source>
        <translation>वही दर्ज करें जो हुआ है। गलत प्रविष्टि को “गलती से दर्ज” टिप्पणी लिखकर वापस लें।</translation>
    </message>
    <message>
        <source>Enter the detonators in their register.</source>
        <translation>पटाखे उनकी पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter the failure of {gear} in the Signal Failure Register.</source>
        <translation>{gear} की विफलता सिगनल विफलता पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter the line clear for {train} in the message book, {form}.</source>
        <translation>{train} का लाइन क्लियर संदेश पुस्तक {form} में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter the relay room&apos;s key in its register, before it goes out.</source>
        <translation>रिले रूम की चाबी देने से पहले उसे उसकी पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter the test of the points in the diary.</source>
        <translation>कांटों की जांच डायरी में दर्ज करें।</translation>
    </message>
    <message>
        <source>Enter the time returned, and sign.</source>
        <translation>वापसी का समय लिखें और हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Entered in error</source>
        <translation>गलती से दर्ज</translation>
    </message>
    <message>
        <source>Entered {gear} in the {register}.</source>
        <translation>{gear} को {register} में दर्ज किया।</translation>
    </message>
    <message>
        <source>Entered {train} in the message book, {form}.</source>
        <translation>{train} को संदेश पुस्तक {form} में दर्ज किया।</translation>
    </message>
    <message>
        <source>Entries: more than {count}</source>
        <translation>प्रविष्टियां: {count} से अधिक</translation>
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
        <source>Erase</source>
        <translation>मिटाएं</translation>
    </message>
    <message>
        <source>Event {number}: {cause}</source>
        <translation>घटना {number}: {cause}</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>घटनाएं</translation>
    </message>
    <message>
        <source>Every failure goes in the Signal Failure Register.</source>
        <translation>हर विफलता सिगनल विफलता पंजिका में दर्ज की जाती है।</translation>
    </message>
    <message>
        <source>Every line clear on paper goes in its message book.</source>
        <translation>हर पेपर लाइन क्लियर उसकी संदेश पुस्तक में दर्ज किया जाता है।</translation>
    </message>
    <message>
        <source>Every shunt needs T/806, and the order is taken back at the end.</source>
        <translation>हर शंटिंग के लिए T/806 जरूरी है, और अंत में यह आदेश वापस ले लिया जाता है।</translation>
    </message>
    <message>
        <source>Every train in the drill must be received and sent on.</source>
        <translation>अभ्यास की हर गाड़ी को लेना और आगे भेजना अनिवार्य है।</translation>
    </message>
    <message>
        <source>Every train on the main line is stopped until you signal it by hand.</source>
        <translation>मेन लाइन की हर गाड़ी आपके हाथ से सिगनल देने तक रुकी रहती है।</translation>
    </message>
    <message>
        <source>Every train will get its authority for {signal}, and none will follow another.</source>
        <translation>हर गाड़ी को {signal} के लिए प्राधिकार दिया जाएगा, और कोई गाड़ी दूसरी के पीछे-पीछे नहीं चलेगी।</translation>
    </message>
    <message>
        <source>Everything needed to take the signal off must still be true. The train is then called on, or given an authority such as T/369(3b) with a hand signal, over points that are clamped and padlocked.</source>
        <translation>सिगनल &apos;ऑफ&apos; करने की सभी शर्तें तब भी पूरी होनी चाहिए। फिर गाड़ी को क्लैम्प और पैडलॉक किए हुए कांटों पर से, कॉलिंग-ऑन सिगनल देकर, या T/369(3b) जैसे प्राधिकार के साथ हैंड सिगनल देकर चलाया जाता है।</translation>
    </message>
    <message>
        <source>Exam</source>
        <translation>परीक्षा</translation>
    </message>
    <message>
        <source>Exam at {station}</source>
        <translation>{station} पर परीक्षा</translation>
    </message>
    <message>
        <source>Exam at {station}, paper {number}</source>
        <translation>{station} पर परीक्षा, प्रश्नपत्र {number}</translation>
    </message>
    <message>
        <source>Exam {number}</source>
        <translation>परीक्षा {number}</translation>
    </message>
    <message>
        <source>Excel</source>
        <translation>Excel</translation>
    </message>
    <message>
        <source>Excel drops the first zero of {number} when it opens a CSV file. For Excel, export as xlsx.</source>
        <translation>CSV फाइल खोलते समय Excel {number} का पहला शून्य हटा देता है। Excel के लिए xlsx में सेव करें।</translation>
    </message>
    <message>
        <source>Excel would drop the first zero of {number}: edit it here, or import an xlsx file.</source>
        <translation>Excel {number} का पहला शून्य हटा देगा: इसे यहीं बदलें, या xlsx फाइल से लाएं।</translation>
    </message>
    <message>
        <source>Excel…</source>
        <translation>Excel…</translation>
    </message>
    <message>
        <source>Exchange all-right signals with its crew, and look at its last vehicle as it goes by.</source>
        <translation>चालक दल और गार्ड से ऑल-राइट सिगनल मिलाएं, और गाड़ी निकलते समय उसका अंतिम वाहन देखें।</translation>
    </message>
    <message>
        <source>Exchange private numbers with Control, and put collars on the line&apos;s buttons.</source>
        <translation>कंट्रोल से प्राइवेट नम्बर का आदान-प्रदान करें, और लाइन के बटनों पर कॉलर लगाएं।</translation>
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
        <source>F2 goes to the panel, F3 to each instrument, F4 round the telephone, and Ctrl+T to the trains.</source>
        <translation>F2 से पैनल पर, F3 से बारी-बारी हर ब्लॉक यंत्र पर, F4 से टेलीफोन के हिस्सों पर, और Ctrl+T से गाड़ियों पर जाएं।</translation>
    </message>
    <message>
        <source>F5 pauses; F6, F7 and F8 set the speed; F9 skips to the next event.</source>
        <translation>F5 से समय रुकता है; F6, F7 और F8 से गति बदलती है; F9 से अगली घटना पर पहुंचते हैं।</translation>
    </message>
    <message>
        <source>Failed points</source>
        <translation>खराब कांटे</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>विफलता</translation>
    </message>
    <message>
        <source>Failure of automatic signalling</source>
        <translation>स्वचालित सिगनल व्यवस्था की विफलता</translation>
    </message>
    <message>
        <source>Failure of {gear} noted at {time}.</source>
        <translation>{gear} की विफलता {time} बजे नोट की।</translation>
    </message>
    <message>
        <source>False feed from a damaged cable</source>
        <translation>क्षतिग्रस्त केबल से गलत करंट आ रहा था</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>खराबी</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>दोष</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>खराबियां</translation>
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
        <source>Fill in the rest</source>
        <translation>बाकी भरें</translation>
    </message>
    <message>
        <source>Fill in these first: {columns}.</source>
        <translation>पहले ये भरें: {columns}।</translation>
    </message>
    <message>
        <source>Fill in {form} for {train}, and hand it over.</source>
        <translation>{train} के लिए {form} भरें और सौंपें।</translation>
    </message>
    <message>
        <source>Filled in with usual names and lengths. Change them to your station&apos;s under Properties.</source>
        <translation>प्रचलित नाम और लम्बाइयां भर दी गई हैं। &apos;विवरण&apos; में इन्हें अपने स्टेशन के अनुसार बदलें।</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>गलती</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>गलतियां</translation>
    </message>
    <message>
        <source>Findings, newest first. The score so far is {score}.</source>
        <translation>गलतियां, सबसे नई पहले। अब तक के अंक: {score}</translation>
    </message>
    <message>
        <source>Findings: {count}.</source>
        <translation>कमियां: {count}</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>समाप्त करें</translation>
    </message>
    <message>
        <source>Finish now?</source>
        <translation>अभी समाप्त करें?</translation>
    </message>
    <message>
        <source>Finish, and see the debrief</source>
        <translation>समाप्त करें और समीक्षा देखें</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>पूरा हुआ</translation>
    </message>
    <message>
        <source>First ask the station ahead, and take his private number.</source>
        <translation>पहले अगले स्टेशन से पूछें, और उसका प्राइवेट नम्बर लें।</translation>
    </message>
    <message>
        <source>First choose its row in the control table.</source>
        <translation>पहले कंट्रोल टेबल में उसकी पंक्ति चुनें।</translation>
    </message>
    <message>
        <source>First lay the track, then click on it where the turnout is to begin.</source>
        <translation>पहले ट्रैक बिछाएं, फिर उस पर वहां क्लिक करें जहां से टर्नआउट शुरू होना है।</translation>
    </message>
    <message>
        <source>First line clear, then the direction of traffic, and only then the train. Every stop signal against that direction stays at on.</source>
        <translation>पहले लाइन क्लियर, फिर यातायात की दिशा, और उसके बाद ही गाड़ी। उस दिशा के विपरीत हर रोक सिगनल &apos;ऑन&apos; रहता है।</translation>
    </message>
    <message>
        <source>First mend the problems.</source>
        <translation>पहले समस्याएं ठीक करें।</translation>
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
        <source>First report that {train} has arrived complete.</source>
        <translation>पहले सूचित करें कि {train} पूरी आ गई है।</translation>
    </message>
    <message>
        <source>First see that the section is clear, and that no train is running up to it.</source>
        <translation>पहले देख लें कि सेक्शन साफ है और कोई गाड़ी उसकी ओर नहीं आ रही।</translation>
    </message>
    <message>
        <source>First select a home signal for a king knob, or a modified signal for a fog knob.</source>
        <translation>पहले किंग नॉब के लिए होम सिगनल, या फॉग नॉब के लिए संशोधित सिगनल चुनें।</translation>
    </message>
    <message>
        <source>First select a track section in which two tracks cross.</source>
        <translation>पहले वह ट्रैक सेक्शन चुनें जिसमें दो पटरियां एक-दूसरे को काटती हैं।</translation>
    </message>
    <message>
        <source>First select a track section that is not yet part of a line.</source>
        <translation>पहले ऐसा ट्रैक सेक्शन चुनें जो अभी किसी लाइन का हिस्सा नहीं है।</translation>
    </message>
    <message>
        <source>First select something on the grid.</source>
        <translation>पहले ग्रिड पर कुछ चुनें।</translation>
    </message>
    <message>
        <source>First suspend the usual working, under private numbers.</source>
        <translation>पहले प्राइवेट नम्बर लेकर सामान्य संचालन निलंबित करें।</translation>
    </message>
    <message>
        <source>First the points must be set and locked, the line and its overlap clear, and the gates on the way closed and locked.</source>
        <translation>पहले कांटे सेट और लॉक, लाइन और उसका ओवरलैप साफ, और रास्ते के फाटक बंद और लॉक होना अनिवार्य है।</translation>
    </message>
    <message>
        <source>first train</source>
        <translation>पहली गाड़ी</translation>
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
        <source>Flashing red: the gate is closed, but is not proved locked.</source>
        <translation>फ्लैश करती लाल: फाटक बंद है, पर उसके लॉक होने की पुष्टि नहीं है।</translation>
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
        <source>Flashing: the direction of traffic has failed.</source>
        <translation>फ्लैश: यातायात की दिशा की व्यवस्था खराब हो गई है।</translation>
    </message>
    <message>
        <source>Flashing: the point is not detected. It is moving, or has failed if this goes on.</source>
        <translation>फ्लैश: कांटे का डिटेक्शन नहीं है। वह चल रहा है; फ्लैश होता ही रहे तो खराब है।</translation>
    </message>
    <message>
        <source>Flashing: the signals are on the battery. Have the generator started.</source>
        <translation>फ्लैश: सिगनल बैटरी पर चल रहे हैं। जनरेटर चालू करवाएं।</translation>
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
        <source>Flashing: this slot is being withdrawn.</source>
        <translation>जलती-बुझती: यह स्लॉट वापस लिया जा रहा है।</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>कोहरा</translation>
    </message>
    <message>
        <source>Fog comes down</source>
        <translation>कोहरा छा जाता है</translation>
    </message>
    <message>
        <source>Fog has come down: the starters cannot be seen from the platform.</source>
        <translation>कोहरा छा गया है: प्लेटफार्म से प्रस्थान सिगनल दिखाई नहीं दे रहे।</translation>
    </message>
    <message>
        <source>Fog knob</source>
        <translation>फॉग नॉब</translation>
    </message>
    <message>
        <source>Fog knob {name}</source>
        <translation>फॉग नॉब {name}</translation>
    </message>
    <message>
        <source>Fog knobs</source>
        <translation>फॉग नॉब</translation>
    </message>
    <message>
        <source>Fog signalmen</source>
        <translation>फॉग सिगनलमैन</translation>
    </message>
    <message>
        <source>Fog. I have put out the A marker of {signal}.</source>
        <translation>कोहरा है। मैंने {signal} का &apos;A&apos; मार्कर बुझा दिया है।</translation>
    </message>
    <message>
        <source>Fog: put out the A marker of {signal}.</source>
        <translation>कोहरा: {signal} का &apos;A&apos; मार्कर बुझाएं।</translation>
    </message>
    <message>
        <source>Fog: send the fog signalmen out to place detonators.</source>
        <translation>कोहरा: फॉग सिगनलमैनों को पटाखे लगाने भेजें।</translation>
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
        <source>For the instructor to judge.</source>
        <translation>इसका निर्णय प्रशिक्षक करेंगे।</translation>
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
        <source>For trains going</source>
        <translation>गाड़ियों की दिशा</translation>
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
        <source>Forms issued: {forms}</source>
        <translation>जारी फार्म: {forms}</translation>
    </message>
    <message>
        <source>Forms issued…</source>
        <translation>जारी किए गए फार्म…</translation>
    </message>
    <message>
        <source>Four digits, so the first zero may have been lost: {trains}.</source>
        <translation>चार अंक हैं, इसलिए शुरू का शून्य छूटा हो सकता है: {trains}।</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>फ्री</translation>
    </message>
    <message>
        <source>Free shift</source>
        <translation>मुक्त पाली</translation>
    </message>
    <message>
        <source>Free shift at {station}</source>
        <translation>{station} पर मुक्त पाली</translation>
    </message>
    <message>
        <source>Free: the time has run. Put S1 back to normal, then close the line.</source>
        <translation>फ्री: समय पूरा हो गया। S1 वापस नॉर्मल करें, फिर लाइन क्लोज करें।</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>शुक्र</translation>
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
        <source>Fuse replaced</source>
        <translation>फ्यूज बदला</translation>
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
        <source>gap</source>
        <translation>गैप</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>फाटक</translation>
    </message>
    <message>
        <source>gate</source>
        <translation>फाटक</translation>
    </message>
    <message>
        <source>Gate key cannot be sent</source>
        <translation>फाटक की चाबी भेजी नहीं जा सकती</translation>
    </message>
    <message>
        <source>Gate telephone failed</source>
        <translation>फाटक का टेलीफोन खराब</translation>
    </message>
    <message>
        <source>Gate warning, m</source>
        <translation>फाटक की चेतावनी, मी.</translation>
    </message>
    <message>
        <source>Gate {gate}</source>
        <translation>फाटक {gate}</translation>
    </message>
    <message>
        <source>Gate {gate} cannot be rung. Send the pointsman to it with written advice.</source>
        <translation>फाटक {gate} से टेलीफोन पर सम्पर्क नहीं हो रहा। कांटावाले को लिखित सूचना देकर वहां भेजें।</translation>
    </message>
    <message>
        <source>Gate {gate} cannot be rung. Tell {station}, so that he cautions his trains.</source>
        <translation>फाटक {gate} से टेलीफोन पर सम्पर्क नहीं हो रहा। {station} को बताएं, ताकि वे अपनी गाड़ियों को सतर्कता आदेश दें।</translation>
    </message>
    <message>
        <source>Gate {gate} had not confirmed that it was closed for {train}.</source>
        <translation>फाटक {gate} ने {train} के लिए बंद होने की पुष्टि नहीं की थी।</translation>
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
        <source>Gate {gate} is open under {train}.</source>
        <translation>{train} फाटक {gate} पर है और फाटक खुला है।</translation>
    </message>
    <message>
        <source>gate {gate} is open; ask the gateman to close it</source>
        <translation>फाटक {gate} खुला है; फाटकवाले से बंद कराएं</translation>
    </message>
    <message>
        <source>Gate {gate} is too far out for me to reach in time.</source>
        <translation>फाटक {gate} इतना दूर है कि मैं समय पर नहीं पहुंच सकता।</translation>
    </message>
    <message>
        <source>Gate {gate} not advised</source>
        <translation>फाटक {gate} को सूचना नहीं है</translation>
    </message>
    <message>
        <source>Gate {gate} was kept shut with no train to pass.</source>
        <translation>कोई गाड़ी गुजरनी नहीं थी, फिर भी फाटक {gate} बंद रखा गया।</translation>
    </message>
    <message>
        <source>Gate {gate} was not closed.</source>
        <translation>फाटक {gate} बंद नहीं किया गया।</translation>
    </message>
    <message>
        <source>Gate {gate} was opened before {train} had passed.</source>
        <translation>{train} के गुजरने से पहले फाटक {gate} खोल दिया गया।</translation>
    </message>
    <message>
        <source>Gate {gear} fails</source>
        <translation>फाटक {gear} खराब होता है</translation>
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
        <source>Gates closed: {gates}</source>
        <translation>बंद फाटक: {gates}</translation>
    </message>
    <message>
        <source>Gates {gates} had not confirmed that they were closed for {train}.</source>
        <translation>फाटक {gates} ने {train} के लिए बंद होने की पुष्टि नहीं की थी।</translation>
    </message>
    <message>
        <source>Gave the command “{line}”.</source>
        <translation>कमांड “{line}” दी।</translation>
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
        <source>Gear failed or disconnected</source>
        <translation>खराब या वियोजित उपकरण</translation>
    </message>
    <message>
        <source>Gear fails</source>
        <translation>उपकरण खराब होता है</translation>
    </message>
    <message>
        <source>Gear is put right</source>
        <translation>उपकरण ठीक हो जाता है</translation>
    </message>
    <message>
        <source>Gear that seems to work again may fail under the train, or have the maintainer&apos;s hands on it.</source>
        <translation>जो उपकरण फिर चलता दिखे, वह गाड़ी के नीचे खराब हो सकता है, या उस पर अनुरक्षक काम कर रहा हो सकता है।</translation>
    </message>
    <message>
        <source>Gear that seems to work again may still be under repair.</source>
        <translation>जो उपकरण फिर चलता दिखता है, उसकी मरम्मत अब भी जारी हो सकती है।</translation>
    </message>
    <message>
        <source>Get Control&apos;s permission, call attention, ask for line clear by the train&apos;s number, and repeat the private number. Telephone each departure and arrival, and bring the instrument back to line closed.</source>
        <translation>कंट्रोल की अनुमति लें, ध्यान आकर्षित करें, गाड़ी का नम्बर बताकर लाइन क्लियर मांगें और प्राइवेट नम्बर दोहराएं। हर प्रस्थान और आगमन टेलीफोन पर बताएं, और यंत्र को वापस &apos;लाइन क्लोज्ड&apos; पर लाएं।</translation>
    </message>
    <message>
        <source>Get my consent on the telephone before you cancel.</source>
        <translation>रद्द करने से पहले टेलीफोन पर मेरी सहमति लें।</translation>
    </message>
    <message>
        <source>Give a gate&apos;s key back once the train has passed, so that the road is not kept shut.</source>
        <translation>गाड़ी गुजर जाने पर फाटक की चाबी लौटा दें, ताकि सड़क बंद न रहे।</translation>
    </message>
    <message>
        <source>Give five beats, holding PB2, so that I can turn my handle back.</source>
        <translation>PB2 दबाए रखकर पांच बीट दें, ताकि मैं हैंडल वापस घुमा सकूं।</translation>
    </message>
    <message>
        <source>Give four beats first.</source>
        <translation>पहले चार बीट दें।</translation>
    </message>
    <message>
        <source>Give gate {gate} its key back, so that the road can open.</source>
        <translation>फाटक {gate} की चाबी लौटाएं, ताकि सड़क खुल सके।</translation>
    </message>
    <message>
        <source>Give it a shunting order first.</source>
        <translation>पहले उसे शंटिंग आदेश दें।</translation>
    </message>
    <message>
        <source>Give it T/409: {speed} km/h at km {km}.</source>
        <translation>उसे T/409 दें: कि.मी. {km} पर {speed} कि.मी./घंटा।</translation>
    </message>
    <message>
        <source>Give its key back, so that the road can open.</source>
        <translation>उसकी चाबी लौटाएं, ताकि सड़क खुल सके।</translation>
    </message>
    <message>
        <source>Give line clear, or refuse it.</source>
        <translation>लाइन क्लियर दें, या मना करें।</translation>
    </message>
    <message>
        <source>Give one beat before you take up the telephone.</source>
        <translation>टेलीफोन उठाने से पहले एक बीट दें।</translation>
    </message>
    <message>
        <source>Give the drill a title, in either language.</source>
        <translation>किसी भी एक भाषा में अभ्यास का शीर्षक लिखें।</translation>
    </message>
    <message>
        <source>Give the drill a train or an event.</source>
        <translation>अभ्यास में कोई गाड़ी या घटना जोड़ें।</translation>
    </message>
    <message>
        <source>Give the maintainer the key.</source>
        <translation>अनुरक्षक को चाबी दें।</translation>
    </message>
    <message>
        <source>Give the private number first, and withdraw a slot that is not used.</source>
        <translation>पहले प्राइवेट नम्बर दें, और जो स्लॉट काम न आए उसे वापस लें।</translation>
    </message>
    <message>
        <source>Give the private numbers in their printed order.</source>
        <translation>प्राइवेट नम्बर उसी क्रम में दें जिसमें वे छपे हैं।</translation>
    </message>
    <message>
        <source>Give three beats as it enters.</source>
        <translation>उसके प्रवेश करते समय तीन बीट दें।</translation>
    </message>
    <message>
        <source>Give {station} line clear for {train}, with a private number.</source>
        <translation>{station} को प्राइवेट नम्बर के साथ {train} का लाइन क्लियर दें।</translation>
    </message>
    <message>
        <source>Given to</source>
        <translation>किसे दिया</translation>
    </message>
    <message>
        <source>Gives control away: press it with a crank handle&apos;s or a gate&apos;s button.</source>
        <translation>नियंत्रण देने का बटन: इसे क्रैंक हैंडल या फाटक के बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Giving line clear</source>
        <translation>लाइन क्लियर देना</translation>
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
        <source>Go and see the clamp on point {point} for yourself.</source>
        <translation>कांटा {point} का क्लैम्प स्वयं जाकर देखें।</translation>
    </message>
    <message>
        <source>Go and see {gear}</source>
        <translation>मौके पर जाकर {gear} देखें</translation>
    </message>
    <message>
        <source>Go back to the panel.</source>
        <translation>पैनल पर लौटें।</translation>
    </message>
    <message>
        <source>Go into the section, and find {train}.</source>
        <translation>खंड में जाकर {train} का पता लगाएं।</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>जारी रखें</translation>
    </message>
    <message>
        <source>Go on with it</source>
        <translation>इसे जारी रखें</translation>
    </message>
    <message>
        <source>Go on with the form</source>
        <translation>अधूरे फार्म पर लौटें</translation>
    </message>
    <message>
        <source>Go out and watch it through</source>
        <translation>बाहर जाकर उसे गुजरते देखें</translation>
    </message>
    <message>
        <source>Go out to exchange all-right signals with {train}, and see its tail.</source>
        <translation>बाहर जाकर {train} से ऑल-राइट सिगनल मिलाएं और उसका पिछला सिरा देखें।</translation>
    </message>
    <message>
        <source>Go out, exchange all-right signals, and see its tail.</source>
        <translation>बाहर जाएं, ऑल-राइट सिगनल मिलाएं और उसका पिछला सिरा देखें।</translation>
    </message>
    <message>
        <source>Go to the course</source>
        <translation>पाठ्यक्रम पर जाएं</translation>
    </message>
    <message>
        <source>Go to the next mistake</source>
        <translation>अगली गलती पर जाएं</translation>
    </message>
    <message>
        <source>Go with the pointsman, and see point {point} clamped and padlocked.</source>
        <translation>कांटावाले के साथ जाकर कांटा {point} अपने सामने क्लैम्प और पैडलॉक कराएं।</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>कहां को</translation>
    </message>
    <message>
        <source>goods</source>
        <translation>मालगाड़ी</translation>
    </message>
    <message>
        <source>GR: the General Rules of Indian Railways.</source>
        <translation>GR: भारतीय रेल के सामान्य नियम।</translation>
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
        <source>Green: every track section between the two stations reads clear.</source>
        <translation>हरी: दोनों स्टेशनों के बीच हर ट्रैक सेक्शन साफ दिख रहा है।</translation>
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
        <source>Green: the direction of traffic is set this way.</source>
        <translation>हरी: यातायात की दिशा इस ओर सेट है।</translation>
    </message>
    <message>
        <source>Green: the signal is off.</source>
        <translation>हरी: सिगनल &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>Green: this slot is released, for one train.</source>
        <translation>हरी: यह स्लॉट एक गाड़ी के लिए रिलीज है।</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>गाइड</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>निर्देशित</translation>
    </message>
    <message>
        <source>Halt</source>
        <translation>हाल्ट</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>सौंपें</translation>
    </message>
    <message>
        <source>Hand over in writing: every train, failure, block and restriction that stands, and the counters.</source>
        <translation>चार्ज लिखकर सौंपें: उस समय की हर गाड़ी, विफलता, ब्लॉक और प्रतिबंध, और काउंटर।</translation>
    </message>
    <message>
        <source>Hand signal: {hand}</source>
        <translation>हैंड सिगनल: {hand}</translation>
    </message>
    <message>
        <source>Hand to the loco pilot of</source>
        <translation>इस गाड़ी के लोको पायलट को</translation>
    </message>
    <message>
        <source>Hand-over note</source>
        <translation>चार्ज सौंपने का नोट</translation>
    </message>
    <message>
        <source>Handed {form} to the loco pilot of {train}.</source>
        <translation>{train} के लोको पायलट को {form} सौंपा।</translation>
    </message>
    <message>
        <source>Handing over a form, s</source>
        <translation>फार्म सौंपना, से.</translation>
    </message>
    <message>
        <source>Handle lock</source>
        <translation>हैंडल लॉक</translation>
    </message>
    <message>
        <source>Has ended its run on line {line}</source>
        <translation>लाइन {line} पर यात्रा समाप्त</translation>
    </message>
    <message>
        <source>Has {train} arrived complete?</source>
        <translation>क्या {train} पूरी आ गई है?</translation>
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
        <source>Have crank handle {handle} put back.</source>
        <translation>क्रैंक हैंडल {handle} वापस रखवाएं।</translation>
    </message>
    <message>
        <source>Have gate {gate} closed for {train}, with a private number.</source>
        <translation>प्राइवेट नम्बर देकर {train} के लिए फाटक {gate} बंद कराएं।</translation>
    </message>
    <message>
        <source>Have it put back, and lock it in.</source>
        <translation>उसे वापस रखवाकर अंदर लॉक करें।</translation>
    </message>
    <message>
        <source>Have it stopped when the supply is back.</source>
        <translation>सप्लाई लौटने पर उसे बंद करवाएं।</translation>
    </message>
    <message>
        <source>Have it taken off once the train has passed.</source>
        <translation>गाड़ी गुजर जाने पर उसे हटवाएं।</translation>
    </message>
    <message>
        <source>Have point {point} cranked for the train.</source>
        <translation>गाड़ी के लिए कांटा {point} क्रैंक हैंडल से सेट करवाएं।</translation>
    </message>
    <message>
        <source>Have the clamp taken off</source>
        <translation>क्लैम्प हटवाएं</translation>
    </message>
    <message>
        <source>Have the clamps taken off, and the handle locked in, once the train has passed.</source>
        <translation>गाड़ी गुजर जाने पर क्लैम्प हटवाएं और हैंडल अंदर लॉक करवाएं।</translation>
    </message>
    <message>
        <source>Have the engine of {train} detached.</source>
        <translation>{train} का इंजन कटवाएं।</translation>
    </message>
    <message>
        <source>Have the generator started at once.</source>
        <translation>जनरेटर तुरंत चालू करवाएं।</translation>
    </message>
    <message>
        <source>Have the generator stopped when the supply is back.</source>
        <translation>सप्लाई लौटने पर जनरेटर बंद करवाएं।</translation>
    </message>
    <message>
        <source>Have the station ahead stop and examine it, by bell or by telephone.</source>
        <translation>घंटी या टेलीफोन से अगले स्टेशन को कहें कि गाड़ी रोककर जांचे।</translation>
    </message>
    <message>
        <source>Have {station} stop {train}: its crew gave no all-right signal.</source>
        <translation>{station} से {train} को रुकवाएं: उसके कर्मीदल ने ऑल-राइट सिगनल नहीं दिया।</translation>
    </message>
    <message>
        <source>Have {train} close up and attach.</source>
        <translation>{train} से पास आकर इंजन जोड़ने को कहें।</translation>
    </message>
    <message>
        <source>Have {train} draw out.</source>
        <translation>{train} से आगे निकलने को कहें।</translation>
    </message>
    <message>
        <source>He cannot see your station, and works his trains by what you tell him.</source>
        <translation>वह आपका स्टेशन नहीं देख सकता, और आपकी बताई बात पर ही अपनी गाड़ियां चलाता है।</translation>
    </message>
    <message>
        <source>He had given {number}.</source>
        <translation>उन्होंने {number} दिया था।</translation>
    </message>
    <message>
        <source>He runs at the speed that is written, and at that speed cannot stop for what he finds.</source>
        <translation>वह लिखी हुई गति से चलता है, और उस गति पर सामने आए अवरोध से पहले नहीं रुक सकता।</translation>
    </message>
    <message>
        <source>He said: “{words}”</source>
        <translation>उन्होंने कहा: “{words}”</translation>
    </message>
    <message>
        <source>He will pass every signal on the paper, though one of them is red for a train ahead.</source>
        <translation>वह फार्म में लिखा हर सिगनल पार करेगा, चाहे उनमें से कोई आगे खड़ी गाड़ी के कारण लाल हो।</translation>
    </message>
    <message>
        <source>He writes his own columns, and signs when the gear is right.</source>
        <translation>वह अपने कॉलम स्वयं भरता है, और उपकरण ठीक होने पर हस्ताक्षर करता है।</translation>
    </message>
    <message>
        <source>Heard: “{words}”</source>
        <translation>सुना: “{words}”</translation>
    </message>
    <message>
        <source>Held at the signal of gate {gate}</source>
        <translation>फाटक {gate} के सिगनल पर रुकी है</translation>
    </message>
    <message>
        <source>Held button alarm, s</source>
        <translation>दबे बटन का अलार्म, से.</translation>
    </message>
    <message>
        <source>Held {gear} down.</source>
        <translation>{gear} को दबाए रखा।</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>मदद</translation>
    </message>
    <message>
        <source>Help: {help}.</source>
        <translation>मदद: {help}।</translation>
    </message>
    <message>
        <source>Here are my papers. I am ready to go on.</source>
        <translation>ये रहे मेरे कागज। मैं आगे जाने को तैयार हूं।</translation>
    </message>
    <message>
        <source>Here is my notice, T/351. I must disconnect point {point} for maintenance.</source>
        <translation>यह मेरी सूचना T/351 है। मुझे अनुरक्षण के लिए कांटा {point} का वियोजन करना है।</translation>
    </message>
    <message>
        <source>Here is your {form}.</source>
        <translation>यह रहा आपका {form}</translation>
    </message>
    <message>
        <source>HH:MM or DD-MM-YYYY HH:MM</source>
        <translation>HH:MM या DD-MM-YYYY HH:MM</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>सुझाव</translation>
    </message>
    <message>
        <source>hints</source>
        <translation>सुझाव</translation>
    </message>
    <message>
        <source>His loco pilots come up to the failed signal, and believe it.</source>
        <translation>उसके लोको पायलट खराब सिगनल तक आकर उस पर भरोसा कर लेते हैं।</translation>
    </message>
    <message>
        <source>History</source>
        <translation>इतिहास</translation>
    </message>
    <message>
        <source>home</source>
        <translation>होम</translation>
    </message>
    <message>
        <source>Home signal</source>
        <translation>होम सिगनल</translation>
    </message>
    <message>
        <source>Home signal {name}</source>
        <translation>होम सिगनल {name}</translation>
    </message>
    <message>
        <source>Hour of dawn</source>
        <translation>सुबह होने का घंटा</translation>
    </message>
    <message>
        <source>Hour of dusk</source>
        <translation>शाम होने का घंटा</translation>
    </message>
    <message>
        <source>How does it lie?</source>
        <translation>यह किस ओर सेट है?</translation>
    </message>
    <message>
        <source>How is the work going?</source>
        <translation>काम कहां तक पहुंचा?</translation>
    </message>
    <message>
        <source>how line clear was obtained</source>
        <translation>लाइन क्लियर मिलने का तरीका</translation>
    </message>
    <message>
        <source>How the points really lie</source>
        <translation>कांटों की वास्तविक स्थिति</translation>
    </message>
    <message>
        <source>How to work the desk</source>
        <translation>डेस्क पर काम कैसे करें</translation>
    </message>
    <message>
        <source>How?</source>
        <translation>कैसे?</translation>
    </message>
    <message>
        <source>I am already moving, and may not be able to stop at {signal}.</source>
        <translation>गाड़ी चल चुकी है, शायद {signal} पर रुक न पाए।</translation>
    </message>
    <message>
        <source>I am at gate signal {signal}, and have whistled for the gateman.</source>
        <translation>मैं फाटक सिगनल {signal} पर हूं, और फाटकवाले के लिए सीटी बजा चुका हूं।</translation>
    </message>
    <message>
        <source>I am at the detonators of {train}. Its guard will call me on.</source>
        <translation>मैं {train} के पटाखों पर हूं। उसके गार्ड मुझे आगे बुलाएंगे।</translation>
    </message>
    <message>
        <source>I am at the limit of my token, short of {signal}.</source>
        <translation>मैं {signal} से पहले, अपने टोकन की सीमा पर हूं।</translation>
    </message>
    <message>
        <source>I am at {gear}, and starting work.</source>
        <translation>मैं {gear} पर पहुंच गया हूं और काम शुरू कर रहा हूं।</translation>
    </message>
    <message>
        <source>I am at {signal}, and not yet behind the shunt signal. My order takes me no farther.</source>
        <translation>मैं {signal} पर हूं, और अभी शंट सिगनल के पीछे नहीं पहुंचा। मेरा आदेश इससे आगे जाने का नहीं है।</translation>
    </message>
    <message>
        <source>I am at {signal}, and wait for the hand signal of gate {gate}.</source>
        <translation>मैं {signal} पर हूं, और फाटक {gate} के हैंड सिगनल की प्रतीक्षा कर रहा हूं।</translation>
    </message>
    <message>
        <source>I am at {signal}, and wait for the hand signal.</source>
        <translation>मैं {signal} पर हूं, और हैंड सिगनल की प्रतीक्षा कर रहा हूं।</translation>
    </message>
    <message>
        <source>I am at {signal}, with no marker lit. I need a written authority.</source>
        <translation>मैं {signal} पर हूं, कोई मार्कर नहीं जल रहा। मुझे लिखित प्राधिकार चाहिए।</translation>
    </message>
    <message>
        <source>I am behind {signal}. Set my road, and have me waved in.</source>
        <translation>मैं {signal} के पीछे हूं। मेरा रूट सेट करें और हैंड सिगनल दिलवाकर मुझे अंदर लें।</translation>
    </message>
    <message>
        <source>I am closing up, and will couple and test the brakes.</source>
        <translation>मैं पास आ रहा हूं; कपलिंग जोड़कर ब्रेक की जांच करूंगा।</translation>
    </message>
    <message>
        <source>I am disconnecting point {point}.</source>
        <translation>मैं कांटा {point} का वियोजन कर रहा हूं।</translation>
    </message>
    <message>
        <source>I am held at {signal}. It is at on, and no form of mine names it.</source>
        <translation>मैं {signal} पर रुका हूं। वह &apos;ऑन&apos; है, और मेरे किसी फार्म में उसका नाम नहीं है।</translation>
    </message>
    <message>
        <source>I am holding CO-OP. Press BELL with CANCEL.</source>
        <translation>मैंने CO-OP दबा रखा है। CANCEL के साथ BELL दबाएं।</translation>
    </message>
    <message>
        <source>I am not a light engine standing short of vehicles.</source>
        <translation>मैं वाहनों से पहले रुके किसी लाइट इंजन पर नहीं हूं।</translation>
    </message>
    <message>
        <source>I am not asking for a block on line {line}.</source>
        <translation>मैं लाइन {line} पर ब्लॉक नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am not asking for line clear now.</source>
        <translation>मैं अभी लाइन क्लियर नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am not asking for the key.</source>
        <translation>मैं चाबी नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am not asking line clear for {train}.</source>
        <translation>मैं {train} के लिए लाइन क्लियर नहीं मांग रहा हूं।</translation>
    </message>
    <message>
        <source>I am not behind a shunt signal. I will go back the way I came.</source>
        <translation>मैं किसी शंट सिगनल के पीछे नहीं हूं। जिस रास्ते से आया था, उसी से वापस जाऊंगा।</translation>
    </message>
    <message>
        <source>I am not in a section that you sent me into.</source>
        <translation>मैं आपके भेजे हुए किसी खंड में नहीं हूं।</translation>
    </message>
    <message>
        <source>I am not on a line yet.</source>
        <translation>मैं अभी किसी लाइन पर नहीं पहुंचा हूं।</translation>
    </message>
    <message>
        <source>I am not standing on a shunt move.</source>
        <translation>मैं शंटिंग के दौरान रुका हुआ नहीं हूं।</translation>
    </message>
    <message>
        <source>I am not standing out on a wrong road.</source>
        <translation>मैं गलत रास्ते पर बाहर नहीं खड़ा हूं।</translation>
    </message>
    <message>
        <source>I am not waiting at {signal} for your word.</source>
        <translation>मैं {signal} पर आपकी अनुमति के इंतजार में नहीं हूं।</translation>
    </message>
    <message>
        <source>I am on my way to attend to {gear}.</source>
        <translation>मैं {gear} को देखने आ रहा हूं।</translation>
    </message>
    <message>
        <source>I am pushing back to you, the guard looking out.</source>
        <translation>मैं आपकी ओर गाड़ी पुश बैक कर रहा हूं, गार्ड निगरानी कर रहे हैं।</translation>
    </message>
    <message>
        <source>I am putting {signal} back. Do not start.</source>
        <translation>मैं {signal} को वापस &apos;ऑन&apos; कर रहा हूं। गाड़ी न चलाएं।</translation>
    </message>
    <message>
        <source>I am setting back, and will give up the token on the line.</source>
        <translation>मैं पीछे आ रहा हूं, और लाइन पर पहुंचकर टोकन लौटा दूंगा।</translation>
    </message>
    <message>
        <source>I am showing a proceed hand signal at {signal}.</source>
        <translation>मैं {signal} पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखा रहा हूं।</translation>
    </message>
    <message>
        <source>I am standing at {signal}, which is at on. May I pass it?</source>
        <translation>मैं {signal} पर खड़ा हूं, जो &apos;ऑन&apos; है। क्या मैं उसे पार करूं?</translation>
    </message>
    <message>
        <source>I am waiting for your slot.</source>
        <translation>मैं आपके स्लॉट की प्रतीक्षा कर रहा हूं।</translation>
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
        <source>I can draw out only from a line.</source>
        <translation>मैं केवल किसी लाइन से ही आगे निकल सकता हूं।</translation>
    </message>
    <message>
        <source>I can leave vehicles only on a line, clear of the points.</source>
        <translation>मैं वाहन केवल किसी लाइन पर, कांटों का फाउलिंग मार्क साफ रखकर छोड़ सकता हूं।</translation>
    </message>
    <message>
        <source>I can push back only from a stand, with an engine that works.</source>
        <translation>मैं पुश बैक तभी कर सकता हूं जब गाड़ी खड़ी हो और इंजन ठीक हो।</translation>
    </message>
    <message>
        <source>I can take a shunting order only standing on a line.</source>
        <translation>मैं शंटिंग आदेश केवल किसी लाइन पर खड़े रहकर ले सकता हूं।</translation>
    </message>
    <message>
        <source>I can take a token only standing on a line, to shunt toward a single line.</source>
        <translation>मैं टोकन केवल किसी लाइन पर खड़े रहकर, इकहरी लाइन की ओर शंटिंग के लिए ले सकता हूं।</translation>
    </message>
    <message>
        <source>I cannot give line clear for {train} now.</source>
        <translation>मैं अभी {train} के लिए लाइन क्लियर नहीं दे सकता।</translation>
    </message>
    <message>
        <source>I cannot go outside {signal}: my order shows no block back.</source>
        <translation>मैं {signal} के बाहर नहीं जा सकता: मेरे आदेश में ब्लॉक बैक नहीं लिखा है।</translation>
    </message>
    <message>
        <source>I cannot reach it: {train} is in the way.</source>
        <translation>मैं वहां नहीं पहुंच सकता: रास्ते में {train} है।</translation>
    </message>
    <message>
        <source>I cannot take the direction of traffic: {why}.</source>
        <translation>मैं यातायात की दिशा नहीं ले सकता: {why}।</translation>
    </message>
    <message>
        <source>I cannot touch {gear} without your written report.</source>
        <translation>आपकी लिखित सूचना के बिना मैं {gear} को हाथ नहीं लगा सकता।</translation>
    </message>
    <message>
        <source>I declare {signal} defective. Give every train its authority.</source>
        <translation>मैं {signal} को खराब घोषित करता हूं। हर गाड़ी को उसका प्राधिकार दें।</translation>
    </message>
    <message>
        <source>I declare {signal} defective. Private number {number}.</source>
        <translation>मैं {signal} को खराब घोषित करता हूं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>I do not know the bell code {code}. Ring again.</source>
        <translation>घंटी कोड {code} समझ में नहीं आया। फिर घंटी दें।</translation>
    </message>
    <message>
        <source>I have changed ends.</source>
        <translation>मैंने कैब बदल ली है।</translation>
    </message>
    <message>
        <source>I have come to relieve you. Write up the charge book, and sign it.</source>
        <translation>मैं आपसे चार्ज लेने आया हूं। चार्ज बुक भरकर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>I have done what I can at point {point}. See it for yourself.</source>
        <translation>कांटा {point} पर मुझसे जो हो सकता था, कर दिया। आप स्वयं देख लें।</translation>
    </message>
    <message>
        <source>I have found nothing amiss with {train}.</source>
        <translation>मुझे {train} में कोई गड़बड़ नहीं मिली।</translation>
    </message>
    <message>
        <source>I have found {train}, standing at km {km}.</source>
        <translation>मुझे {train} मिल गई है, वह कि.मी. {km} पर खड़ी है।</translation>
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
        <source>I have not left my line. Here is your token.</source>
        <translation>मैं अपनी लाइन से निकला नहीं हूं। यह रहा आपका टोकन।</translation>
    </message>
    <message>
        <source>I have noticed that {gear} is defective.</source>
        <translation>मैंने देखा है कि {gear} खराब है।</translation>
    </message>
    <message>
        <source>I have read the charge book, and take over.</source>
        <translation>मैंने चार्ज बुक पढ़ ली है, और चार्ज लेता हूं।</translation>
    </message>
    <message>
        <source>I have sent no train {train} that is still in the section.</source>
        <translation>मेरी भेजी हुई कोई गाड़ी {train} अभी खंड में नहीं है।</translation>
    </message>
    <message>
        <source>I have stopped at {signal}. This is not my road: I am for the siding.</source>
        <translation>मैं {signal} पर रुक गया हूं। यह मेरा रास्ता नहीं है: मुझे साइडिंग में जाना है।</translation>
    </message>
    <message>
        <source>I have stopped at {signal}. This is not my road: I am for {station}.</source>
        <translation>मैं {signal} पर रुक गया हूं। यह मेरा रास्ता नहीं है: मुझे {station} जाना है।</translation>
    </message>
    <message>
        <source>I have stopped short of an obstruction, at km {km}.</source>
        <translation>मैं कि.मी. {km} पर, अवरोध से पहले रुक गया हूं।</translation>
    </message>
    <message>
        <source>I have stopped short of the vehicles.</source>
        <translation>मैं वाहनों से पहले रुक गया हूं।</translation>
    </message>
    <message>
        <source>I have stopped, and am waiting for your next order.</source>
        <translation>मैं रुक गया हूं, और आपके अगले आदेश का इंतजार कर रहा हूं।</translation>
    </message>
    <message>
        <source>I have the key, and am opening the relay room.</source>
        <translation>चाबी मेरे पास है, मैं रिले रूम खोल रहा हूं।</translation>
    </message>
    <message>
        <source>I have the token, and on the hand signal will draw out toward {signal}.</source>
        <translation>टोकन मेरे पास है, हैंड सिगनल मिलने पर {signal} की ओर बढ़ूंगा।</translation>
    </message>
    <message>
        <source>I have your report on {gear}, and will attend.</source>
        <translation>{gear} के बारे में आपकी सूचना मिल गई, मैं आकर देखता हूं।</translation>
    </message>
    <message>
        <source>I hear you.</source>
        <translation>आपकी आवाज आ रही है।</translation>
    </message>
    <message>
        <source>I know of no disabled train {train} between us.</source>
        <translation>हमारे बीच किसी असमर्थ गाड़ी {train} की मुझे जानकारी नहीं है।</translation>
    </message>
    <message>
        <source>I know of no train {train}.</source>
        <translation>मुझे गाड़ी {train} की कोई जानकारी नहीं है।</translation>
    </message>
    <message>
        <source>I need the key of the relay room, for maintenance.</source>
        <translation>अनुरक्षण के लिए मुझे रिले रूम की चाबी चाहिए।</translation>
    </message>
    <message>
        <source>I repeat your private number: {heard}.</source>
        <translation>आपका प्राइवेट नम्बर दोहराता हूं: {heard}</translation>
    </message>
    <message>
        <source>I will come in when the shunt signal is off.</source>
        <translation>शंट सिगनल &apos;ऑफ&apos; होने पर मैं अंदर आऊंगा।</translation>
    </message>
    <message>
        <source>I will draw out when the signal is off.</source>
        <translation>सिगनल &apos;ऑफ&apos; होने पर मैं आगे निकलूंगा।</translation>
    </message>
    <message>
        <source>I will go on as the signals allow.</source>
        <translation>मैं सिगनलों के अनुसार आगे बढ़ूंगा।</translation>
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
        <source>I will not shunt without a written order.</source>
        <translation>मैं लिखित आदेश के बिना शंटिंग नहीं करूंगा।</translation>
    </message>
    <message>
        <source>I will open as soon as it is safe.</source>
        <translation>सुरक्षित होते ही खोल दूंगा।</translation>
    </message>
    <message>
        <source>I will send you light engine {train}.</source>
        <translation>मैं आपके पास लाइट इंजन {train} भेजूंगा।</translation>
    </message>
    <message>
        <source>I will stop {train}, and see to its crew.</source>
        <translation>मैं {train} को रोककर उसके कर्मीदल का हाल देखूंगा।</translation>
    </message>
    <message>
        <source>I will take your next order when I have stopped.</source>
        <translation>आपका अगला आदेश मैं रुकने के बाद लूंगा।</translation>
    </message>
    <message>
        <source>If a passenger train is 10 minutes overdue, or a goods train 20, tell the station in rear and Control, and find out what has happened to it.</source>
        <translation>सवारी गाड़ी अपेक्षित समय के 10 मिनट बाद तक, या मालगाड़ी 20 मिनट बाद तक न पहुंचे, तो पिछले स्टेशन और कंट्रोल को बताएं, और पता करें कि उसे क्या हुआ है।</translation>
    </message>
    <message>
        <source>If a track circuit fails or its bulb fuses, treat the signal that it controls as failed. Go and see for yourself that the line is clear before a train uses it.</source>
        <translation>ट्रैक सर्किट खराब हो या उसका बल्ब फ्यूज हो जाए, तो उससे नियंत्रित सिगनल को खराब मानें। उस लाइन पर गाड़ी चलाने से पहले स्वयं जाकर देखें कि लाइन साफ है।</translation>
    </message>
    <message>
        <source>If its route has lit, the move may be made on a written authority and hand signals. If not, its points must first be checked, clamped and padlocked.</source>
        <translation>उसके रूट की बत्तियां जल गई हों, तो संचलन लिखित प्राधिकार और हैंड सिगनलों पर किया जा सकता है। न जली हों, तो पहले उसके कांटों को जांचना, क्लैम्प करना और पैडलॉक करना अनिवार्य है।</translation>
    </message>
    <message>
        <source>If the failure is likely to last, or to cause serious delay, trains are worked from station to station under special instructions.</source>
        <translation>विफलता के देर तक रहने या उससे गंभीर विलम्ब होने की संभावना हो, तो गाड़ियां विशेष अनुदेशों के अधीन स्टेशन से स्टेशन तक चलाई जाती हैं।</translation>
    </message>
    <message>
        <source>If the line is obstructed, block the section and find out the cause. After a train has come over motor points with no signal, test them both ways before another move.</source>
        <translation>लाइन अवरुद्ध हो तो खंड को ब्लॉक करें और कारण पता करें। कोई गाड़ी बिना सिगनल के मोटर कांटों पर से आई हो तो अगले संचलन से पहले उन्हें दोनों ओर चलाकर जांचें।</translation>
    </message>
    <message>
        <source>If the tail lamp is missing, warn both ends. Close the section only once it is found complete.</source>
        <translation>टेल लैम्प न हो तो दोनों छोरों को सावधान करें। खंड तभी क्लोज करें जब गाड़ी पूरी पाई जाए।</translation>
    </message>
    <message>
        <source>In a prolonged failure, work one train at a time.</source>
        <translation>लम्बी विफलता में एक समय में एक ही गाड़ी चलाएं।</translation>
    </message>
    <message>
        <source>In another order</source>
        <translation>क्रम अलग</translation>
    </message>
    <message>
        <source>In automatic territory</source>
        <translation>स्वचालित ब्लॉक क्षेत्र में</translation>
    </message>
    <message>
        <source>In English</source>
        <translation>अंग्रेजी में</translation>
    </message>
    <message>
        <source>In fog, an approaching train may miss the signal that protects the shunt.</source>
        <translation>कोहरे में आती हुई गाड़ी शंटिंग की रक्षा करने वाला सिगनल चूक सकती है।</translation>
    </message>
    <message>
        <source>In fog, do not shunt in the face of a train.</source>
        <translation>कोहरे में सामने से आती गाड़ी के रहते शंटिंग न करें।</translation>
    </message>
    <message>
        <source>In fog, km/h</source>
        <translation>कोहरे में, कि.मी./घंटा</translation>
    </message>
    <message>
        <source>In fog, nothing tells a loco pilot that a stop signal is near.</source>
        <translation>कोहरे में लोको पायलट को पता नहीं चलता कि रोक सिगनल पास है।</translation>
    </message>
    <message>
        <source>In fog, {name} puts out its A marker.</source>
        <translation>कोहरे में इसका &apos;A&apos; मार्कर {name} से बुझाया जाता है।</translation>
    </message>
    <message>
        <source>In Hindi</source>
        <translation>हिन्दी में</translation>
    </message>
    <message>
        <source>In red ink, because of</source>
        <translation>लाल स्याही का कारण</translation>
    </message>
    <message>
        <source>In the section toward</source>
        <translation>किस ओर के खंड में</translation>
    </message>
    <message>
        <source>In the section; should be through it at {time}</source>
        <translation>खंड में; {time} बजे तक पार कर लेना चाहिए</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>हादसा</translation>
    </message>
    <message>
        <source>Inserted the key in the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र में चाबी लगाई।</translation>
    </message>
    <message>
        <source>Inserted the Station Master&apos;s key.</source>
        <translation>स्टेशन मास्टर की चाबी लगाई।</translation>
    </message>
    <message>
        <source>Instructor</source>
        <translation>प्रशिक्षक</translation>
    </message>
    <message>
        <source>Instructor&apos;s desk: {station}</source>
        <translation>प्रशिक्षक की डेस्क: {station}</translation>
    </message>
    <message>
        <source>Instructor&apos;s desk…</source>
        <translation>प्रशिक्षक की डेस्क…</translation>
    </message>
    <message>
        <source>Instructor&apos;s signature, and date</source>
        <translation>प्रशिक्षक के हस्ताक्षर और दिनांक</translation>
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
        <source>Instrument working with {station} was not resumed.</source>
        <translation>{station} के साथ ब्लॉक यंत्र से संचालन फिर शुरू नहीं किया गया।</translation>
    </message>
    <message>
        <source>Interlocked</source>
        <translation>अन्तर्पाशित</translation>
    </message>
    <message>
        <source>Intermediate block signal</source>
        <translation>मध्यवर्ती ब्लॉक सिगनल</translation>
    </message>
    <message>
        <source>intermediate block signal</source>
        <translation>मध्यवर्ती ब्लॉक सिगनल</translation>
    </message>
    <message>
        <source>Intermediate block signal {name}</source>
        <translation>मध्यवर्ती ब्लॉक सिगनल {name}</translation>
    </message>
    <message>
        <source>Is it clear, from joint to joint?</source>
        <translation>क्या यह एक जोड़ से दूसरे जोड़ तक साफ है?</translation>
    </message>
    <message>
        <source>Is it closed to the road?</source>
        <translation>क्या यह सड़क यातायात के लिए बंद है?</translation>
    </message>
    <message>
        <source>Is it secured?</source>
        <translation>क्या क्लैम्प लगा है?</translation>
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
        <source>Issue a form</source>
        <translation>फार्म जारी करें</translation>
    </message>
    <message>
        <source>It already held {forms}, which is all that it needs.</source>
        <translation>उसके पास {forms} पहले से था, और वही पर्याप्त है।</translation>
    </message>
    <message>
        <source>It begins at</source>
        <translation>शुरू होने का समय</translation>
    </message>
    <message>
        <source>It begins in fog</source>
        <translation>कोहरे में शुरू होता है</translation>
    </message>
    <message>
        <source>It belongs to {name}, and is only repeated here.</source>
        <translation>यह {name} का है, यहां केवल इसका इंडिकेशन दोहराया जाता है।</translation>
    </message>
    <message>
        <source>It burns the fuel that the next failure will need.</source>
        <translation>वह ईंधन जल जाता है जिसकी अगली विफलता में जरूरत होगी।</translation>
    </message>
    <message>
        <source>It came back unsigned.</source>
        <translation>यह बिना हस्ताक्षर के लौट आया।</translation>
    </message>
    <message>
        <source>It changes ends, and leaves for {station}.</source>
        <translation>यह दिशा बदलकर {station} जाएगी।</translation>
    </message>
    <message>
        <source>It ends its run with you.</source>
        <translation>यह आपके स्टेशन पर समाप्त होगी।</translation>
    </message>
    <message>
        <source>It follows the handle at the other end.</source>
        <translation>यह दूसरे छोर के हैंडल के अनुसार बदलता है।</translation>
    </message>
    <message>
        <source>It follows your own handle.</source>
        <translation>यह आपके अपने हैंडल के अनुसार बदलता है।</translation>
    </message>
    <message>
        <source>It gives the line, and any advanced starter to be passed.</source>
        <translation>उसमें लाइन लिखी जाती है, और कोई अग्रिम प्रस्थान सिगनल पार करना हो तो वह भी।</translation>
    </message>
    <message>
        <source>It has a collar on, as a reminder that it must not be pressed.</source>
        <translation>इस पर कॉलर लगा है, ताकि याद रहे कि इसे नहीं दबाना है।</translation>
    </message>
    <message>
        <source>It has lost its tail lamp</source>
        <translation>इसका टेल लैम्प गायब है</translation>
    </message>
    <message>
        <source>It has not come, or cannot go on</source>
        <translation>यह नहीं पहुंची, या आगे नहीं चल सकती</translation>
    </message>
    <message>
        <source>it is above the limit of {limit}</source>
        <translation>यह {limit} की सीमा से अधिक है</translation>
    </message>
    <message>
        <source>It is allowed only in an emergency, with the line behind the train clear to the station in rear.</source>
        <translation>इसकी अनुमति केवल आपात स्थिति में है, और तभी जब गाड़ी के पीछे की लाइन पिछले स्टेशन तक साफ हो।</translation>
    </message>
    <message>
        <source>it is below the limit of {limit}</source>
        <translation>यह {limit} की सीमा से कम है</translation>
    </message>
    <message>
        <source>It is clear</source>
        <translation>साफ है</translation>
    </message>
    <message>
        <source>It is dark: post a man at its foot</source>
        <translation>बत्ती बुझी है: इसके नीचे कर्मचारी तैनात करें</translation>
    </message>
    <message>
        <source>It is for a line with no signals, and the points were not set for one.</source>
        <translation>यह बिना सिगनल वाली लाइन के लिए है, और कांटे ऐसी किसी लाइन के लिए सेट नहीं थे।</translation>
    </message>
    <message>
        <source>It is for a section that is really clear.</source>
        <translation>यह उसी सेक्शन के लिए है जो सचमुच साफ हो।</translation>
    </message>
    <message>
        <source>It is for Down trains.</source>
        <translation>यह डाउन गाड़ियों के लिए है।</translation>
    </message>
    <message>
        <source>It is for the trains that come to you. At line clear it frees the last stop signal at the other end.</source>
        <translation>यह आपकी ओर आने वाली गाड़ियों के लिए है। &apos;लाइन क्लियर&apos; पर यह दूसरे छोर का अंतिम रोक सिगनल रिलीज करता है।</translation>
    </message>
    <message>
        <source>It is for Up trains.</source>
        <translation>यह अप गाड़ियों के लिए है।</translation>
    </message>
    <message>
        <source>It is for {station}.</source>
        <translation>इसे {station} जाना है।</translation>
    </message>
    <message>
        <source>It is given only on word from the station ahead.</source>
        <translation>यह केवल अगले स्टेशन से सूचना मिलने पर दिया जाता है।</translation>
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
        <source>It is not closed</source>
        <translation>बंद नहीं है</translation>
    </message>
    <message>
        <source>It is not taken off until the train has stopped at the signal above it.</source>
        <translation>जब तक गाड़ी ऊपर वाले सिगनल पर रुक न जाए, इसे &apos;ऑफ&apos; नहीं किया जाता।</translation>
    </message>
    <message>
        <source>It is only for when nothing else can reach him.</source>
        <translation>यह केवल तब के लिए है जब किसी और साधन से उनसे सम्पर्क न हो सके।</translation>
    </message>
    <message>
        <source>It is put out in fog, and lit again after.</source>
        <translation>इसे कोहरे में बुझाया जाता है और कोहरा छंटने पर फिर जलाया जाता है।</translation>
    </message>
    <message>
        <source>It is reversed. Click to put it normal.</source>
        <translation>यह रिवर्स है। नॉर्मल करने के लिए क्लिक करें।</translation>
    </message>
    <message>
        <source>It is semi-automatic: it works by itself while knob {knob} is reversed.</source>
        <translation>यह अर्ध-स्वचालित है: नॉब {knob} रिवर्स रहने तक यह अपने आप काम करता है।</translation>
    </message>
    <message>
        <source>It is standing. If it waits for you, come in.</source>
        <translation>गाड़ी खड़ी है। यदि वह आपकी प्रतीक्षा में है, तो अंदर लौटें।</translation>
    </message>
    <message>
        <source>It is stuck off: have its light covered</source>
        <translation>यह &apos;ऑफ&apos; में अटका है: इसकी बत्ती ढकवाएं</translation>
    </message>
    <message>
        <source>It is the next in the course.</source>
        <translation>पाठ्यक्रम में अगला अभ्यास यही है।</translation>
    </message>
    <message>
        <source>It is the wrong form: {form} was called for.</source>
        <translation>यह गलत फार्म है: {form} देना था।</translation>
    </message>
    <message>
        <source>It is there</source>
        <translation>लगा है</translation>
    </message>
    <message>
        <source>it is too late: {train} has line clear to go on</source>
        <translation>अब देर हो चुकी है: {train} को आगे जाने का लाइन क्लियर मिल चुका है</translation>
    </message>
    <message>
        <source>It is worked on the ground, and cannot be thrown from the panel.</source>
        <translation>यह मौके पर ही चलाया जाता है, पैनल से नहीं चल सकता।</translation>
    </message>
    <message>
        <source>It is {time}. The model Station Master has worked until now. You are marked from here.</source>
        <translation>समय {time} है। अब तक का काम आदर्श स्टेशन मास्टर ने किया है। आपके अंक यहां से आगे के काम पर लगेंगे।</translation>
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
        <source>It names line {named}, but the points led to line {line}.</source>
        <translation>उसमें लाइन {named} लिखी है, पर कांटे लाइन {line} के लिए सेट थे।</translation>
    </message>
    <message>
        <source>It parts in the section</source>
        <translation>यह खंड में विभाजित हो जाती है</translation>
    </message>
    <message>
        <source>It practises {rule}, on which you have lost {marks} marks.</source>
        <translation>इसमें {rule} का अभ्यास होता है, जिस पर आपके {marks} अंक कटे हैं।</translation>
    </message>
    <message>
        <source>It protects gate {name}.</source>
        <translation>यह फाटक {name} की रक्षा करता है।</translation>
    </message>
    <message>
        <source>It runs through</source>
        <translation>बिना रुके निकलती है</translation>
    </message>
    <message>
        <source>It should be blank.</source>
        <translation>यह खाली रहना चाहिए।</translation>
    </message>
    <message>
        <source>It should be “{right}”.</source>
        <translation>यह “{right}” होना चाहिए।</translation>
    </message>
    <message>
        <source>It should be “{value}”.</source>
        <translation>यह “{value}” होना चाहिए।</translation>
    </message>
    <message>
        <source>It shows the beats that you give, and in amber those that you receive.</source>
        <translation>इसमें आपकी दी हुई बीट दिखती हैं, और आई हुई बीट पीले रंग में।</translation>
    </message>
    <message>
        <source>It shows: {aspect}</source>
        <translation>यह दिखा रहा है: {aspect}</translation>
    </message>
    <message>
        <source>It stays as it was set until the train has stopped.</source>
        <translation>गाड़ी रुकने तक वह वैसा ही रहता है जैसा सेट किया गया था।</translation>
    </message>
    <message>
        <source>It steps on at each use and cannot be set back. Every step must be accounted for.</source>
        <translation>हर प्रयोग पर यह एक अंक बढ़ता है और पीछे नहीं हो सकता। हर अंक का हिसाब रखना जरूरी है।</translation>
    </message>
    <message>
        <source>It stops here</source>
        <translation>यहां रुकती है</translation>
    </message>
    <message>
        <source>It stops in the section, and cannot be heard</source>
        <translation>यह खंड में रुक जाती है, और सम्पर्क नहीं होता</translation>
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
        <source>It takes the maintainer&apos;s memo, and then Control&apos;s word.</source>
        <translation>इसके लिए पहले अनुरक्षक का मेमो, फिर कंट्रोल की अनुमति चाहिए।</translation>
    </message>
    <message>
        <source>It takes the short overlap, to the sand hump, dead end or overrun line.</source>
        <translation>इससे छोटा ओवरलैप लगता है: सैंड हम्प, डेड एंड या ओवररन लाइन तक।</translation>
    </message>
    <message>
        <source>It takes your slot back, and puts the cabin&apos;s signal to on.</source>
        <translation>यह आपका स्लॉट वापस लेता है, और केबिन का सिगनल &apos;ऑन&apos; कर देता है।</translation>
    </message>
    <message>
        <source>It was standing at {signal}. Name that signal.</source>
        <translation>वह {signal} पर खड़ी थी। उसी सिगनल का नाम लें।</translation>
    </message>
    <message>
        <source>Its crew gives no all-right signal</source>
        <translation>इसका कर्मीदल ऑल-राइट सिगनल नहीं देता</translation>
    </message>
    <message>
        <source>Its engine has failed</source>
        <translation>इसका इंजन खराब है</translation>
    </message>
    <message>
        <source>Its motor gives up, s</source>
        <translation>मोटर कटने का समय, से.</translation>
    </message>
    <message>
        <source>Its own timetable does not fit, so a generated one runs. {why}</source>
        <translation>इसकी अपनी समय-सारणी मेल नहीं खाती, इसलिए अपने आप बनी समय-सारणी चल रही है। {why}</translation>
    </message>
    <message>
        <source>Its panel button sticks down</source>
        <translation>पैनल पर इसका बटन दबा रह जाता है</translation>
    </message>
    <message>
        <source>its routes {route} and {other} conflict</source>
        <translation>इसके रूट {route} और {other} परस्पर विरोधी हैं</translation>
    </message>
    <message>
        <source>Its running time was in order.</source>
        <translation>उसके चलने में लगा समय ठीक था।</translation>
    </message>
    <message>
        <source>Its timetable and drills are edited from the panel editor</source>
        <translation>इसकी समय-सारणी और अभ्यास पैनल एडिटर से बदले जाते हैं</translation>
    </message>
    <message>
        <source>Journeys: a road for each booked train ({trains}), and a train for all gear.</source>
        <translation>यात्राएं: हर निर्धारित गाड़ी ({trains}) के लिए रास्ता, और हर उपकरण के लिए गाड़ी।</translation>
    </message>
    <message>
        <source>Junction type, with arms</source>
        <translation>जंक्शन टाइप, भुजाओं वाला</translation>
    </message>
    <message>
        <source>Keep collars on its buttons until the block is removed.</source>
        <translation>ब्लॉक हटने तक उसके बटनों पर कॉलर लगाए रखें।</translation>
    </message>
    <message>
        <source>Keep every conflicting signal at on.</source>
        <translation>हर विरोधी सिगनल &apos;ऑन&apos; रखें।</translation>
    </message>
    <message>
        <source>Keep it at on, post someone to give hand signals, and report it to the maintainer and Control. Trains then pass it under GR 3.69 or GR 3.70.</source>
        <translation>उसे &apos;ऑन&apos; रखें, हैंड सिगनल देने के लिए किसी को तैनात करें, और अनुरक्षक तथा कंट्रोल को सूचना दें। फिर गाड़ियां उसे GR 3.69 या GR 3.70 के अधीन पार करती हैं।</translation>
    </message>
    <message>
        <source>Keep the main line automatic and the panel locked, except to divert or stop a train.</source>
        <translation>गाड़ी को दूसरी लाइन पर लेने या रोकने के सिवा, मेन लाइन को स्वचालित और पैनल को लॉक रखें।</translation>
    </message>
    <message>
        <source>Keep the section closed to other trains until it is known to be complete.</source>
        <translation>जब तक उसके पूरी होने की पुष्टि न हो, खंड में दूसरी गाड़ी न आने दें।</translation>
    </message>
    <message>
        <source>Keep the signals at on, set and lock the points, and stop the train. It is then called on, or piloted in on written authority, and stopped by hand signal at least 45 m short of the obstruction.</source>
        <translation>सिगनल &apos;ऑन&apos; रखें, कांटे सेट और लॉक करें, और गाड़ी को रोकें। फिर उसे कॉलिंग-ऑन सिगनल से, या लिखित प्राधिकार पर पायलट करके अंदर लिया जाता है, और अवरोध से कम से कम 45 मीटर पहले हैंड सिगनल से रोका जाता है।</translation>
    </message>
    <message>
        <source>Keep the starter at on: {train} must stop for its papers.</source>
        <translation>प्रस्थान सिगनल &apos;ऑन&apos; रखें: {train} को अपने कागजात लेने के लिए रुकना है।</translation>
    </message>
    <message>
        <source>Keeping the main line automatic</source>
        <translation>मेन लाइन को स्वचालित रखना</translation>
    </message>
    <message>
        <source>Key transmitter defective</source>
        <translation>चाबी का ट्रांसमीटर खराब था</translation>
    </message>
    <message>
        <source>Key-locked</source>
        <translation>चाबी से लॉक होने वाला</translation>
    </message>
    <message>
        <source>Key-locked point {name}</source>
        <translation>चाबी से लॉक होने वाला कांटा {name}</translation>
    </message>
    <message>
        <source>Keyboard: Tab moves round the desk. On the panel, type a name or use the arrows, then Enter.</source>
        <translation>कीबोर्ड: Tab से डेस्क के अगले हिस्से पर जाएं। पैनल पर नाम टाइप करें या तीर के बटनों से चुनें, फिर Enter दबाएं।</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>कीबोर्ड शॉर्टकट</translation>
    </message>
    <message>
        <source>Kilometre</source>
        <translation>किलोमीटर</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>प्रकार</translation>
    </message>
    <message>
        <source>Kind of block</source>
        <translation>ब्लॉक का प्रकार</translation>
    </message>
    <message>
        <source>King knob</source>
        <translation>किंग नॉब</translation>
    </message>
    <message>
        <source>king knob {knob} is reversed; put it to normal first</source>
        <translation>किंग नॉब {knob} रिवर्स है; पहले उसे नॉर्मल करें</translation>
    </message>
    <message>
        <source>King knob {knob} was left normal.</source>
        <translation>किंग नॉब {knob} नॉर्मल ही छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>King knob {knob} was left reversed while automatic working was suspended.</source>
        <translation>स्वचालित संचालन निलंबित था, फिर भी किंग नॉब {knob} रिवर्स छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>King knob {name}</source>
        <translation>किंग नॉब {name}</translation>
    </message>
    <message>
        <source>King knobs</source>
        <translation>किंग नॉब</translation>
    </message>
    <message>
        <source>km</source>
        <translation>कि.मी.</translation>
    </message>
    <message>
        <source>km {km} is not between the edge of the panel and {name}</source>
        <translation>km {km} पैनल के किनारे और {name} के बीच नहीं है</translation>
    </message>
    <message>
        <source>km {km} is not in the section to {station}</source>
        <translation>कि.मी. {km} {station} के खंड में नहीं है</translation>
    </message>
    <message>
        <source>km {km}, {speed} km/h</source>
        <translation>कि.मी. {km}, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>Knob</source>
        <translation>नॉब</translation>
    </message>
    <message>
        <source>knob</source>
        <translation>नॉब</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>लेबल</translation>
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
        <source>Lapse</source>
        <translation>चूक</translation>
    </message>
    <message>
        <source>Last attempt</source>
        <translation>पिछला प्रयास</translation>
    </message>
    <message>
        <source>Lay more track, close the end, or choose Fill in the rest.</source>
        <translation>और ट्रैक बिछाएं, सिरा बंद करें, या “बाकी भरें” चुनें।</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>पाठ से बाहर जाएं</translation>
    </message>
    <message>
        <source>Length drawn, m</source>
        <translation>आरेख में लम्बाई, मी.</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>लम्बाई, मी.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>पाठ</translation>
    </message>
    <message>
        <source>Lesson: {title}</source>
        <translation>पाठ: {title}</translation>
    </message>
    <message>
        <source>Lessons: {finished} of {lessons} finished. Drills: {passed} of {drills} passed.</source>
        <translation>पाठ: {lessons} में से {finished} पूरे। अभ्यास: {drills} में से {passed} उत्तीर्ण।</translation>
    </message>
    <message>
        <source>Let him pass, or tell him to wait.</source>
        <translation>उन्हें पार करने की अनुमति दें, या इंतजार करने को कहें।</translation>
    </message>
    <message>
        <source>Let {gear} up.</source>
        <translation>{gear} को छोड़ा।</translation>
    </message>
    <message>
        <source>Level crossing gate {name}</source>
        <translation>समपार फाटक {name}</translation>
    </message>
    <message>
        <source>Level crossings</source>
        <translation>समपार फाटक</translation>
    </message>
    <message>
        <source>Level slit: the signal is on. A shunt move must stop.</source>
        <translation>आड़ी पट्टी: सिगनल &apos;ऑन&apos; है। शंटिंग को रुकना है।</translation>
    </message>
    <message>
        <source>Lies</source>
        <translation>स्थिति</translation>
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
        <source>line</source>
        <translation>लाइन</translation>
    </message>
    <message>
        <source>Line blocked</source>
        <translation>लाइन ब्लॉक</translation>
    </message>
    <message>
        <source>Line clear</source>
        <translation>लाइन क्लियर</translation>
    </message>
    <message>
        <source>Line clear asked ahead, s</source>
        <translation>लाइन क्लियर कितना पहले मांगें, से.</translation>
    </message>
    <message>
        <source>Line clear at a class B station</source>
        <translation>&apos;B&apos; श्रेणी के स्टेशन पर लाइन क्लियर</translation>
    </message>
    <message>
        <source>Line clear cancelled</source>
        <translation>लाइन क्लियर रद्द</translation>
    </message>
    <message>
        <source>Line clear for {train}, private number {number}. Noted.</source>
        <translation>नोट कर लिया: {train} का लाइन क्लियर, प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Line clear has been obtained</source>
        <translation>लाइन क्लियर लिया जा चुका है</translation>
    </message>
    <message>
        <source>Line clear is cancelled, and no train will go on it.</source>
        <translation>लाइन क्लियर रद्द है, इस पर कोई गाड़ी नहीं जाएगी।</translation>
    </message>
    <message>
        <source>Line clear is obtained by telephone and written in the register. The loco pilot gets a written authority that says so: the paper line clear ticket.</source>
        <translation>लाइन क्लियर टेलीफोन पर लेकर पंजिका में लिखा जाता है। लोको पायलट को इसका लिखित प्राधिकार मिलता है: पेपर लाइन क्लियर टिकट।</translation>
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
        <source>Line relay burnt out</source>
        <translation>लाइन रिले जल गया था</translation>
    </message>
    <message>
        <source>Line {line}</source>
        <translation>लाइन {line}</translation>
    </message>
    <message>
        <source>Line {line} blocked</source>
        <translation>लाइन {line} ब्लॉक है</translation>
    </message>
    <message>
        <source>line {line} has no overlap, but trains enter it at {speed} km/h; the most is {most} km/h</source>
        <translation>लाइन {line} पर ओवरलैप नहीं है, पर गाड़ियां उसमें {speed} किमी/घंटा से आती हैं; सीमा {most} किमी/घंटा है</translation>
    </message>
    <message>
        <source>Line {line} is blocked. Private number {number}.</source>
        <translation>लाइन {line} ब्लॉक है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>line {line} is locked for the route {route}</source>
        <translation>लाइन {line} रूट {route} के लिए लॉक है</translation>
    </message>
    <message>
        <source>Line {line} is open again. Private number {number}.</source>
        <translation>लाइन {line} फिर खुल गई है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Line {line} was clear, and the engineers did not get it.</source>
        <translation>लाइन {line} साफ थी, फिर भी इंजीनियरिंग कर्मचारियों को नहीं दी गई।</translation>
    </message>
    <message>
        <source>Line {line} · {length} m</source>
        <translation>लाइन {line} · {length} मी.</translation>
    </message>
    <message>
        <source>Lines blocked</source>
        <translation>ब्लॉक की गई लाइनें</translation>
    </message>
    <message>
        <source>Lit: the points are right, but the gate is open or has failed. It is a gate signal.</source>
        <translation>जला: कांटे सही हैं, पर फाटक खुला या खराब है। यह फाटक सिगनल है।</translation>
    </message>
    <message>
        <source>Lit: the signal is working as an automatic signal.</source>
        <translation>जली: सिगनल स्वचालित सिगनल के रूप में काम कर रहा है।</translation>
    </message>
    <message>
        <source>Local condition</source>
        <translation>स्थानीय शर्त</translation>
    </message>
    <message>
        <source>Local conditions</source>
        <translation>स्थानीय शर्तें</translation>
    </message>
    <message>
        <source>Lock and block</source>
        <translation>लॉक एंड ब्लॉक</translation>
    </message>
    <message>
        <source>Lock crank handle {handle} in.</source>
        <translation>क्रैंक हैंडल {handle} को अंदर लॉक करें।</translation>
    </message>
    <message>
        <source>Lock lamp of point {name}</source>
        <translation>कांटा {name} की लॉक बत्ती</translation>
    </message>
    <message>
        <source>Lock renewed and gate tested</source>
        <translation>लॉक बदलकर फाटक की जांच की</translation>
    </message>
    <message>
        <source>Lock-and-block instrument for the double line to {name}</source>
        <translation>{name} की दोहरी लाइन का लॉक एंड ब्लॉक यंत्र</translation>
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
        <source>Loco pilots go on being told to ignore a signal that works.</source>
        <translation>लोको पायलटों को ठीक सिगनल की अनदेखी करने को कहा जाता रहता है।</translation>
    </message>
    <message>
        <source>Look again. {truth}</source>
        <translation>फिर से देखें। {truth}</translation>
    </message>
    <message>
        <source>Look at its last vehicle as it goes by.</source>
        <translation>गाड़ी गुजरते समय उसका आखिरी वाहन देखें।</translation>
    </message>
    <message>
        <source>Look before you speak. The truth was: “{truth}”</source>
        <translation>बताने से पहले ध्यान से देखें। सच यह था: “{truth}”</translation>
    </message>
    <message>
        <source>Look well at {subject}, and report what you see.</source>
        <translation>{subject} को ध्यान से देखें, और जो दिखे वह बताएं।</translation>
    </message>
    <message>
        <source>Loose cable termination</source>
        <translation>केबल का टर्मिनेशन ढीला था</translation>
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
        <source>Made an entry in the {register}.</source>
        <translation>{register} में प्रविष्टि की।</translation>
    </message>
    <message>
        <source>main</source>
        <translation>मेन</translation>
    </message>
    <message>
        <source>Main line</source>
        <translation>मेन लाइन</translation>
    </message>
    <message>
        <source>Maintainer</source>
        <translation>अनुरक्षक</translation>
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
        <source>Maintenance</source>
        <translation>अनुरक्षण</translation>
    </message>
    <message>
        <source>Make sure of the route before you issue T/369(3b); a failed advanced starter needs a paper line clear ticket. Every signal failure goes in the Signal Failure Register.</source>
        <translation>T/369(3b) जारी करने से पहले रूट सुनिश्चित करें; अग्रिम प्रस्थान सिगनल खराब हो तो पेपर लाइन क्लियर टिकट जरूरी है। सिगनल की हर विफलता सिगनल विफलता पंजिका में दर्ज होती है।</translation>
    </message>
    <message>
        <source>Make sure of the signal before you press.</source>
        <translation>दबाने से पहले सिगनल सुनिश्चित कर लें।</translation>
    </message>
    <message>
        <source>Make sure of the whole road before a train moves, and keep it so.</source>
        <translation>गाड़ी के चलने से पहले सुनिश्चित करें कि पूरा रास्ता ठीक है, और उसे वैसा ही बनाए रखें।</translation>
    </message>
    <message>
        <source>Make sure that the whole train is in: by its tail board or lamp if it runs through, by the block panel where an axle counter proves the section, and otherwise by the guard&apos;s certificate T/1410. If the block panel&apos;s lamp has failed, the gateman&apos;s private number can serve.</source>
        <translation>सुनिश्चित करें कि पूरी गाड़ी आ गई है: बिना रुके निकले तो उसके टेल बोर्ड या टेल लैम्प से, जहां एक्सल काउंटर खंड का साफ होना सिद्ध करता है वहां ब्लॉक पैनल से, और अन्यथा गार्ड के प्रमाणपत्र T/1410 से। ब्लॉक पैनल की बत्ती खराब हो तो फाटकवाले के प्राइवेट नम्बर से काम लिया जा सकता है।</translation>
    </message>
    <message>
        <source>Manual signals on an automatic single line</source>
        <translation>स्वचालित इकहरी लाइन पर हस्तचालित सिगनल</translation>
    </message>
    <message>
        <source>Mark the lamps, for colour blindness</source>
        <translation>वर्णांधता के लिए बत्तियों पर निशान लगाएं</translation>
    </message>
    <message>
        <source>Marks lost</source>
        <translation>कटे अंक</translation>
    </message>
    <message>
        <source>May automatic working be restored?</source>
        <translation>क्या स्वचालित संचालन बहाल किया जा सकता है?</translation>
    </message>
    <message>
        <source>May {train} go up to the intermediate block signal?</source>
        <translation>क्या {train} मध्यवर्ती ब्लॉक सिगनल तक जा सकती है?</translation>
    </message>
    <message>
        <source>Men go to work on a line that a train is using.</source>
        <translation>कर्मचारी ऐसी लाइन पर काम करने लगते हैं जिस पर गाड़ी चल रही है।</translation>
    </message>
    <message>
        <source>Men go to work on your word. See it clear first.</source>
        <translation>कर्मचारी आपके कहने पर काम पर उतरते हैं। पहले देख लें कि लाइन साफ है।</translation>
    </message>
    <message>
        <source>met</source>
        <translation>लक्ष्य पूरा</translation>
    </message>
    <message>
        <source>Minutes allowed</source>
        <translation>समय सीमा, मिनट</translation>
    </message>
    <message>
        <source>Mirror left to right</source>
        <translation>बाएं-दाएं पलटें</translation>
    </message>
    <message>
        <source>Mirror top to bottom</source>
        <translation>ऊपर-नीचे पलटें</translation>
    </message>
    <message>
        <source>missed</source>
        <translation>लक्ष्य पूरा नहीं</translation>
    </message>
    <message>
        <source>Mistakes: {count}. Row {row}, {column}: {cause}</source>
        <translation>गलतियां: {count}; पंक्ति {row}, {column}: {cause}</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>मोड</translation>
    </message>
    <message>
        <source>modified</source>
        <translation>संशोधित</translation>
    </message>
    <message>
        <source>Modified semi-automatic</source>
        <translation>संशोधित अर्ध-स्वचालित</translation>
    </message>
    <message>
        <source>modified semi-automatic</source>
        <translation>संशोधित अर्ध-स्वचालित</translation>
    </message>
    <message>
        <source>Modified semi-automatic signal {name}</source>
        <translation>संशोधित अर्ध-स्वचालित सिगनल {name}</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>सोम</translation>
    </message>
    <message>
        <source>Motor points that cannot be worked from the panel are set with the crank handle. Each time that it is taken out is entered in its register.</source>
        <translation>जो मोटर कांटे पैनल से न चल सकें, वे क्रैंक हैंडल से सेट किए जाते हैं। हैंडल जब भी निकाला जाए, उसकी पंजिका में दर्ज किया जाता है।</translation>
    </message>
    <message>
        <source>Motor-worked</source>
        <translation>मोटर वाला</translation>
    </message>
    <message>
        <source>motor_cutout must be longer than point_travel, or no point could go over</source>
        <translation>motor_cutout का समय point_travel से अधिक होना चाहिए, वरना कोई कांटा पूरा नहीं चल पाएगा</translation>
    </message>
    <message>
        <source>moves off both ends at once</source>
        <translation>दोनों सिरों से एक साथ संचलन</translation>
    </message>
    <message>
        <source>Moves off both ends, because</source>
        <translation>दोनों सिरों से संचलन, कारण</translation>
    </message>
    <message>
        <source>Moving against the direction of traffic</source>
        <translation>यातायात की दिशा के विरुद्ध चलना</translation>
    </message>
    <message>
        <source>Moving in the station at {speed} km/h</source>
        <translation>स्टेशन में, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>My block instrument is dead. Is yours?</source>
        <translation>मेरा ब्लॉक यंत्र बंद पड़ा है। क्या आपका भी?</translation>
    </message>
    <message>
        <source>My engine has failed at km {km}. I cannot go on.</source>
        <translation>मेरा इंजन कि.मी. {km} पर खराब हो गया है। मैं आगे नहीं बढ़ सकता।</translation>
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
        <source>My home signal has been put right.</source>
        <translation>मेरा होम सिगनल ठीक हो गया है।</translation>
    </message>
    <message>
        <source>My home signal {signal} is defective. Warn every train: it will be taken on line {line}. Private number {number}.</source>
        <translation>मेरा होम सिगनल {signal} खराब है। हर गाड़ी को चेतावनी दें: उसे लाइन {line} पर लिया जाएगा। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>My panel will not take line clear. Are your signals normal, and your shunt key in?</source>
        <translation>मेरे पैनल पर लाइन क्लियर नहीं आ रहा। क्या आपके सिगनल नॉर्मल हैं और शंट चाबी लगी है?</translation>
    </message>
    <message>
        <source>My slot will not release. Are your signals at my end normal?</source>
        <translation>मेरा स्लॉट रिलीज नहीं हो रहा। क्या मेरी ओर के आपके सिगनल नॉर्मल हैं?</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>नाम</translation>
    </message>
    <message>
        <source>Name in timetables</source>
        <translation>समय-सारणी में नाम</translation>
    </message>
    <message>
        <source>Name on the panel</source>
        <translation>पैनल पर नाम</translation>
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
        <source>neighbour&apos;s signal</source>
        <translation>पड़ोसी स्टेशन का सिगनल</translation>
    </message>
    <message>
        <source>Neighbouring station&apos;s signal {name}</source>
        <translation>पड़ोसी स्टेशन का सिगनल {name}</translation>
    </message>
    <message>
        <source>Neither tongue is closed</source>
        <translation>कोई भी टंग रेल सटी नहीं है</translation>
    </message>
    <message>
        <source>Never clears</source>
        <translation>कभी &apos;ऑफ&apos; नहीं होता</translation>
    </message>
    <message>
        <source>New entry</source>
        <translation>नई प्रविष्टि</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>नया स्टेशन</translation>
    </message>
    <message>
        <source>New station…</source>
        <translation>नया स्टेशन…</translation>
    </message>
    <message>
        <source>New trainee</source>
        <translation>नया प्रशिक्षु</translation>
    </message>
    <message>
        <source>New trainee…</source>
        <translation>नया प्रशिक्षु…</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>आगे</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>अगली घटना</translation>
    </message>
    <message>
        <source>Next station</source>
        <translation>अगला स्टेशन</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>अगला कदम</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>रात</translation>
    </message>
    <message>
        <source>Night falls</source>
        <translation>रात होती है</translation>
    </message>
    <message>
        <source>Nil</source>
        <translation>कुछ नहीं</translation>
    </message>
    <message>
        <source>No answer on the radio.</source>
        <translation>रेडियो पर कोई जवाब नहीं।</translation>
    </message>
    <message>
        <source>No answer, after three tries: the gate&apos;s telephone is dead.</source>
        <translation>तीन बार कोशिश करने पर भी जवाब नहीं: फाटक का टेलीफोन खराब है।</translation>
    </message>
    <message>
        <source>No answer: every means of communication is dead.</source>
        <translation>कोई जवाब नहीं: संचार के सभी साधन बंद पड़े हैं।</translation>
    </message>
    <message>
        <source>No block was wanted on line {line}.</source>
        <translation>लाइन {line} पर किसी ने ब्लॉक नहीं मांगा था।</translation>
    </message>
    <message>
        <source>No communication at all</source>
        <translation>संचार पूरी तरह भंग</translation>
    </message>
    <message>
        <source>No current comes through. Are your signals normal, and your shunt key in?</source>
        <translation>करंट नहीं आ रहा। क्या आपके सिगनल नॉर्मल हैं और शंट चाबी लगी है?</translation>
    </message>
    <message>
        <source>No direction of traffic</source>
        <translation>यातायात की दिशा सेट नहीं</translation>
    </message>
    <message>
        <source>No drill can bring a train to {gear}.</source>
        <translation>कोई भी अभ्यास गाड़ी को {gear} तक नहीं ला सकता।</translation>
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
        <source>No fault was found in it.</source>
        <translation>इसमें कोई गलती नहीं मिली।</translation>
    </message>
    <message>
        <source>No findings.</source>
        <translation>कोई कमी नहीं मिली।</translation>
    </message>
    <message>
        <source>No form has been issued yet.</source>
        <translation>अभी तक कोई फार्म जारी नहीं हुआ है।</translation>
    </message>
    <message>
        <source>No form was issued.</source>
        <translation>कोई फार्म जारी नहीं किया गया।</translation>
    </message>
    <message>
        <source>No hints, no reasons for refusals, and blank forms.</source>
        <translation>न सुझाव, न मनाही के कारण, और फार्म खाली मिलेंगे।</translation>
    </message>
    <message>
        <source>no light</source>
        <translation>कोई बत्ती नहीं</translation>
    </message>
    <message>
        <source>No log could be written.</source>
        <translation>लॉग नहीं लिखा जा सका।</translation>
    </message>
    <message>
        <source>No more trains are booked.</source>
        <translation>अब और कोई गाड़ी निर्धारित नहीं है।</translation>
    </message>
    <message>
        <source>No name</source>
        <translation>नाम नहीं</translation>
    </message>
    <message>
        <source>No other train can have line clear until it is.</source>
        <translation>ऐसा होने तक किसी दूसरी गाड़ी को लाइन क्लियर नहीं मिल सकता।</translation>
    </message>
    <message>
        <source>No other train can have line clear until the section is closed.</source>
        <translation>जब तक &apos;लाइन क्लोज्ड&apos; न हो, किसी दूसरी गाड़ी को लाइन क्लियर नहीं मिल सकता।</translation>
    </message>
    <message>
        <source>no overlap</source>
        <translation>ओवरलैप नहीं</translation>
    </message>
    <message>
        <source>no overlap is locked for {button}</source>
        <translation>{button} के लिए कोई ओवरलैप लॉक नहीं है</translation>
    </message>
    <message>
        <source>No overlap, because</source>
        <translation>ओवरलैप नहीं, कारण</translation>
    </message>
    <message>
        <source>no reason is given in an exam</source>
        <translation>परीक्षा में कारण नहीं बताया जाता</translation>
    </message>
    <message>
        <source>no road leads from {origin} to {destination} by line {line}.</source>
        <translation>लाइन {line} से होकर {origin} से {destination} का कोई रास्ता नहीं है।</translation>
    </message>
    <message>
        <source>no road leads from {origin} to {destination}.</source>
        <translation>{origin} से {destination} का कोई रास्ता नहीं है।</translation>
    </message>
    <message>
        <source>no route begins at {signal}; put a signal ahead of it, or make it fixed</source>
        <translation>{signal} से कोई रूट शुरू नहीं होता; उसके आगे सिगनल लगाएं, या उसे स्थिर (fixed) करें</translation>
    </message>
    <message>
        <source>no route from a home signal passes {signal}</source>
        <translation>किसी होम सिगनल का कोई रूट {signal} से होकर नहीं जाता</translation>
    </message>
    <message>
        <source>no route is set from {signal}</source>
        <translation>{signal} से कोई रूट सेट नहीं है</translation>
    </message>
    <message>
        <source>No route was tried on the engine.</source>
        <translation>इंटरलॉकिंग पर कोई रूट नहीं परखा गया।</translation>
    </message>
    <message>
        <source>no row has a chart&apos;s headings, such as Route, Points and Tracks</source>
        <translation>किसी पंक्ति में चार्ट के शीर्षक नहीं हैं, जैसे रूट, कांटे और ट्रैक</translation>
    </message>
    <message>
        <source>no row has the headings {names}</source>
        <translation>किसी पंक्ति में ये शीर्षक नहीं हैं: {names}</translation>
    </message>
    <message>
        <source>No rule holds all of these words.</source>
        <translation>किसी भी नियम में ये सभी शब्द नहीं हैं।</translation>
    </message>
    <message>
        <source>no section of a route from {signal} is locked</source>
        <translation>{signal} के किसी रूट का कोई सेक्शन लॉक नहीं है</translation>
    </message>
    <message>
        <source>No signal protects a train that moves against the direction of traffic.</source>
        <translation>यातायात की दिशा के विरुद्ध चलती गाड़ी की रक्षा कोई सिगनल नहीं करता।</translation>
    </message>
    <message>
        <source>No signal protects this gate, so the train may find it open to the road.</source>
        <translation>इस फाटक पर कोई सिगनल नहीं है, इसलिए गाड़ी को यह सड़क के लिए खुला मिल सकता है।</translation>
    </message>
    <message>
        <source>No signal proves the gate now, so the train may meet road traffic.</source>
        <translation>अब कोई सिगनल फाटक बंद होना सिद्ध नहीं करता, इसलिए गाड़ी सड़क यातायात से टकरा सकती है।</translation>
    </message>
    <message>
        <source>No signal proves the road into this line, so nothing protects the train.</source>
        <translation>इस लाइन का रास्ता कोई सिगनल साबित नहीं करता, इसलिए गाड़ी की कोई सुरक्षा नहीं रहती।</translation>
    </message>
    <message>
        <source>No sound can be played here. Every bell and buzzer also shows on the desk.</source>
        <translation>यहां आवाज नहीं बज सकती। हर घंटी और बजर डेस्क पर दिखाई भी देता है।</translation>
    </message>
    <message>
        <source>No such form was called for.</source>
        <translation>ऐसा कोई फार्म देना ही नहीं था।</translation>
    </message>
    <message>
        <source>No such line clear was spoken for {train}.</source>
        <translation>{train} के लिए ऐसा कोई लाइन क्लियर नहीं बोला गया था।</translation>
    </message>
    <message>
        <source>No tail board</source>
        <translation>टेल बोर्ड नहीं है</translation>
    </message>
    <message>
        <source>No tail lamp</source>
        <translation>टेल लैम्प नहीं है</translation>
    </message>
    <message>
        <source>No tail lamp or board</source>
        <translation>टेल लैम्प या बोर्ड नहीं था</translation>
    </message>
    <message>
        <source>no track ends at {place}</source>
        <translation>{place} पर कोई ट्रैक खत्म नहीं होता</translation>
    </message>
    <message>
        <source>no train between the two stations would meet {signal}</source>
        <translation>दोनों स्टेशनों के बीच किसी गाड़ी के रास्ते में {signal} नहीं पड़ेगा</translation>
    </message>
    <message>
        <source>No train can be booked: no signalled road joins a neighbour and a line.</source>
        <translation>कोई गाड़ी नहीं चलाई जा सकती: किसी पड़ोसी स्टेशन और लाइन के बीच सिगनल वाला रास्ता नहीं है।</translation>
    </message>
    <message>
        <source>No train can use the section while it is blocked back.</source>
        <translation>ब्लॉक बैक रहने तक कोई गाड़ी खंड का उपयोग नहीं कर सकती।</translation>
    </message>
    <message>
        <source>No train had left for his station.</source>
        <translation>उसके स्टेशन की ओर कोई गाड़ी रवाना नहीं हुई थी।</translation>
    </message>
    <message>
        <source>No train had passed without its tail lamp.</source>
        <translation>कोई गाड़ी बिना टेल लैम्प के नहीं गुजरी थी।</translation>
    </message>
    <message>
        <source>no train has entered the route {route}; cancel it with EUUYN</source>
        <translation>रूट {route} में कोई गाड़ी नहीं आई है; इसे EUUYN से रद्द करें</translation>
    </message>
    <message>
        <source>no train has reached {track}; it can be freed {seconds} s after {signal} went back</source>
        <translation>{track} तक कोई गाड़ी नहीं पहुंची है; इसे {signal} के &apos;ऑन&apos; होने के {seconds} सेकंड बाद रिलीज किया जा सकता है</translation>
    </message>
    <message>
        <source>No train is about.</source>
        <translation>आसपास कोई गाड़ी नहीं है।</translation>
    </message>
    <message>
        <source>No train is ahead of {train}. Let it pass {signal}.</source>
        <translation>{train} के आगे कोई गाड़ी नहीं है। उसे {signal} पार करने दें।</translation>
    </message>
    <message>
        <source>No train is to come on it. Withdraw the slot from {station}.</source>
        <translation>इस पर कोई गाड़ी नहीं आनी है। {station} से स्लॉट वापस लें।</translation>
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
        <source>No train leaves a block station until line clear has been received from the station ahead.</source>
        <translation>अगले स्टेशन से लाइन क्लियर मिलने तक कोई गाड़ी ब्लॉक स्टेशन से नहीं चलती।</translation>
    </message>
    <message>
        <source>No train needs the route {route}. Cancel it.</source>
        <translation>किसी गाड़ी को रूट {route} की जरूरत नहीं है। उसे रद्द करें।</translation>
    </message>
    <message>
        <source>No train needs {signal}. Put it back.</source>
        <translation>किसी गाड़ी को {signal} की जरूरत नहीं है। उसे &apos;ऑन&apos; करें।</translation>
    </message>
    <message>
        <source>No train of mine holds line clear. Turn your handle to line closed.</source>
        <translation>मेरी किसी गाड़ी के पास लाइन क्लियर नहीं है। अपना हैंडल &apos;लाइन क्लोज्ड&apos; पर करें।</translation>
    </message>
    <message>
        <source>No train of mine passes {signal} on its way to you.</source>
        <translation>आपकी ओर आते हुए मेरी कोई गाड़ी {signal} से नहीं गुजरती।</translation>
    </message>
    <message>
        <source>no train stands on the calling-on track {track}</source>
        <translation>कॉलिंग-ऑन ट्रैक {track} पर कोई गाड़ी नहीं खड़ी है</translation>
    </message>
    <message>
        <source>no unused slot of ours stands</source>
        <translation>हमारा कोई बिना उपयोग का स्लॉट दिया हुआ नहीं है</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>क्र. सं.</translation>
    </message>
    <message>
        <source>No. A train is in the section, or has line clear to enter it.</source>
        <translation>नहीं। खंड में गाड़ी है, या किसी गाड़ी को उसमें जाने का लाइन क्लियर मिला हुआ है।</translation>
    </message>
    <message>
        <source>No. I cannot give line clear until the section is clear and closed.</source>
        <translation>नहीं। जब तक खंड साफ और लाइन क्लोज्ड न हो, मैं लाइन क्लियर नहीं दे सकता।</translation>
    </message>
    <message>
        <source>No. I have no memo that the failure has been put right.</source>
        <translation>नहीं। मेरे पास खराबी ठीक होने का कोई मेमो नहीं है।</translation>
    </message>
    <message>
        <source>No. I have no word that line {line} is fit.</source>
        <translation>नहीं। मुझे लाइन {line} के फिट होने की कोई सूचना नहीं मिली है।</translation>
    </message>
    <message>
        <source>No. Keep it at your station until I can give line clear.</source>
        <translation>नहीं। जब तक मैं लाइन क्लियर न दे सकूं, उसे अपने स्टेशन पर रखें।</translation>
    </message>
    <message>
        <source>No. The last train has not arrived complete.</source>
        <translation>नहीं। पिछली गाड़ी का पूर्ण आगमन नहीं हुआ है।</translation>
    </message>
    <message>
        <source>No. The right answer is this:</source>
        <translation>नहीं। सही उत्तर यह है:</translation>
    </message>
    <message>
        <source>No. {train} is in the section behind it.</source>
        <translation>नहीं। उसके पीछे खंड में {train} है।</translation>
    </message>
    <message>
        <source>No. {train} is still in the section.</source>
        <translation>नहीं। {train} अभी खंड में ही है।</translation>
    </message>
    <message>
        <source>Nobody can check afterwards how line clear was obtained.</source>
        <translation>बाद में कोई जांच नहीं सकता कि लाइन क्लियर कैसे लिया गया था।</translation>
    </message>
    <message>
        <source>Nobody can tell in whose shift a counter stepped.</source>
        <translation>कोई नहीं बता सकता कि काउंटर किसकी पाली में बढ़ा।</translation>
    </message>
    <message>
        <source>Nobody has rung yet.</source>
        <translation>अभी किसी का फोन नहीं आया है।</translation>
    </message>
    <message>
        <source>Nobody is with these vehicles</source>
        <translation>इन वाहनों के साथ कोई नहीं है</translation>
    </message>
    <message>
        <source>Nobody repairs it, and every train goes on being worked by hand.</source>
        <translation>कोई उसे ठीक नहीं करता, और हर गाड़ी हाथ से ही चलानी पड़ती है।</translation>
    </message>
    <message>
        <source>Nobody repairs it, and train after train has to pass it at on.</source>
        <translation>कोई उसे ठीक नहीं करता, और एक के बाद एक गाड़ी को उसे &apos;ऑन&apos; में पार करना पड़ता है।</translation>
    </message>
    <message>
        <source>Nobody sees a hot axle, a hanging part or a missing tail lamp.</source>
        <translation>गर्म एक्सल, लटकता पुर्जा या गायब टेल लैम्प किसी को नहीं दिखता।</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>नॉर्मल</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>नॉर्मल</translation>
    </message>
    <message>
        <source>Normal leg</source>
        <translation>नॉर्मल मार्ग</translation>
    </message>
    <message>
        <source>Not before the maintainer&apos;s written memo.</source>
        <translation>अनुरक्षक के लिखित मेमो से पहले नहीं।</translation>
    </message>
    <message>
        <source>Not clamped</source>
        <translation>क्लैम्प नहीं लगा</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>गिना नहीं गया</translation>
    </message>
    <message>
        <source>Not covered: moving trains, cancelling and release, three routes or two faults at once, wrong-side failures, knobs, crank handles and block working.</source>
        <translation>ये नहीं जांचे गए: चलती गाड़ियां, रद्द करना और रिलीज, एक साथ तीन रूट या दो खराबियां, असुरक्षित (रॉन्ग-साइड) विफलताएं, नॉब, क्रैंक हैंडल और ब्लॉक संचालन।</translation>
    </message>
    <message>
        <source>Not detected</source>
        <translation>डिटेक्शन नहीं</translation>
    </message>
    <message>
        <source>Not marked</source>
        <translation>मूल्यांकन नहीं</translation>
    </message>
    <message>
        <source>Not marked: for the instructor to read</source>
        <translation>इनका मूल्यांकन नहीं हुआ: प्रशिक्षक पढ़ें</translation>
    </message>
    <message>
        <source>Not passed</source>
        <translation>अनुत्तीर्ण</translation>
    </message>
    <message>
        <source>not passed</source>
        <translation>अनुत्तीर्ण</translation>
    </message>
    <message>
        <source>Not saved. First mend what is marked in red.</source>
        <translation>सेव नहीं हुआ। पहले लाल निशान वाली गलतियां ठीक करें।</translation>
    </message>
    <message>
        <source>Not worked</source>
        <translation>काम नहीं किया</translation>
    </message>
    <message>
        <source>Not yet: the last train is not out of the section.</source>
        <translation>अभी नहीं: पिछली गाड़ी खंड से बाहर नहीं हुई है।</translation>
    </message>
    <message>
        <source>Not yet: {train} is in the section. I will send no more. Ring again when it is in.</source>
        <translation>अभी नहीं: {train} खंड में है। मैं और गाड़ी नहीं भेजूंगा। उसके पहुंचने पर फिर फोन करें।</translation>
    </message>
    <message>
        <source>Noted at {time}.</source>
        <translation>{time} बजे नोट किया।</translation>
    </message>
    <message>
        <source>Noted. Under our rules, trains go on past {signal} with great caution.</source>
        <translation>नोट किया। हमारे नियमों में गाड़ियां पूरी सावधानी से {signal} पार करती रहती हैं।</translation>
    </message>
    <message>
        <source>Noted: the shunting of {train} is done.</source>
        <translation>नोट किया: {train} की शंटिंग पूरी हो गई।</translation>
    </message>
    <message>
        <source>Nothing between the marks</source>
        <translation>निशानों के बीच कुछ नहीं है</translation>
    </message>
    <message>
        <source>Nothing had failed that calls for it. A red signal may be right.</source>
        <translation>ऐसी कोई विफलता नहीं थी जिसमें इसकी जरूरत हो। सिगनल का लाल होना सही भी हो सकता है।</translation>
    </message>
    <message>
        <source>Nothing has been copied from a station.</source>
        <translation>किसी स्टेशन से कुछ कॉपी नहीं किया गया है।</translation>
    </message>
    <message>
        <source>Nothing has proved the line, so the train may run into what stands on it.</source>
        <translation>लाइन का साफ होना सिद्ध नहीं हुआ, इसलिए गाड़ी उस पर खड़े वाहन से टकरा सकती है।</translation>
    </message>
    <message>
        <source>Nothing holds the opposing signals at on.</source>
        <translation>सामने के सिगनलों को &apos;ऑन&apos; रखने वाला कुछ नहीं रहता।</translation>
    </message>
    <message>
        <source>Nothing is due just now.</source>
        <translation>अभी कोई काम बाकी नहीं है।</translation>
    </message>
    <message>
        <source>Nothing kept {train} from going on.</source>
        <translation>{train} को आगे बढ़ने से कुछ नहीं रोक रहा था।</translation>
    </message>
    <message>
        <source>Nothing shows how long the interlocking was open to interference.</source>
        <translation>इसका कोई रिकार्ड नहीं रहता कि इंटरलॉकिंग से कितनी देर छेड़छाड़ हो सकती थी।</translation>
    </message>
    <message>
        <source>Nothing shows that the points were tested.</source>
        <translation>कांटों की जांच होने का कोई प्रमाण नहीं रहता।</translation>
    </message>
    <message>
        <source>Nothing shows when the points could be moved by hand.</source>
        <translation>इसका कोई रिकार्ड नहीं रहता कि कांटे कब हाथ से चलाए जा सकते थे।</translation>
    </message>
    <message>
        <source>Nothing stood in the way of sending it on.</source>
        <translation>उसे आगे भेजने में कोई रुकावट नहीं थी।</translation>
    </message>
    <message>
        <source>Nothing stops the other station from sending a train at the shunt.</source>
        <translation>दूसरे स्टेशन को शंटिंग की ओर गाड़ी भेजने से कुछ नहीं रोकता।</translation>
    </message>
    <message>
        <source>Nothing was amiss with the crew of {train}.</source>
        <translation>{train} के कर्मीदल में कोई गड़बड़ी नहीं थी।</translation>
    </message>
    <message>
        <source>Notice station</source>
        <translation>नोटिस स्टेशन</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>अभी</translation>
    </message>
    <message>
        <source>Number of loops</source>
        <translation>लूप लाइनों की संख्या</translation>
    </message>
    <message>
        <source>Obstructed: will not go over</source>
        <translation>अवरोध: कांटा पूरा नहीं चलता</translation>
    </message>
    <message>
        <source>Obstructing a running line</source>
        <translation>रनिंग लाइन को अवरुद्ध करना</translation>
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
        <source>Obtain line clear before you take off a starter.</source>
        <translation>प्रस्थान सिगनल &apos;ऑफ&apos; करने से पहले लाइन क्लियर लें।</translation>
    </message>
    <message>
        <source>Obtain line clear for each train, by its number.</source>
        <translation>हर गाड़ी के लिए, उसके नम्बर से लाइन क्लियर लें।</translation>
    </message>
    <message>
        <source>Obtain line clear, and pass on the private number that came with it.</source>
        <translation>लाइन क्लियर लें, और उसके साथ मिला प्राइवेट नम्बर आगे बताएं।</translation>
    </message>
    <message>
        <source>Obtain line clear, see that the route is free, and then take off the starters. When the train has gone, put the points back to normal.</source>
        <translation>लाइन क्लियर लें, देखें कि रूट साफ है, और फिर प्रस्थान सिगनलों को &apos;ऑफ&apos; करें। गाड़ी के चले जाने पर कांटे वापस नॉर्मल करें।</translation>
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
        <source>On any other paper, a relief engine is not told where the disabled train stands.</source>
        <translation>किसी और फार्म पर सहायता इंजन को पता नहीं चलता कि असमर्थ गाड़ी कहां खड़ी है।</translation>
    </message>
    <message>
        <source>On any other paper, a relief engine runs at speed toward the train that it is to help.</source>
        <translation>किसी और फार्म पर सहायता इंजन उसी गाड़ी की ओर पूरी गति से जाता है जिसकी उसे सहायता करनी है।</translation>
    </message>
    <message>
        <source>On calling-on, km/h</source>
        <translation>कॉलिंग-ऑन पर, कि.मी./घंटा</translation>
    </message>
    <message>
        <source>on double line there is no direction of traffic to set</source>
        <translation>दोहरी लाइन पर यातायात की दिशा सेट नहीं करनी होती</translation>
    </message>
    <message>
        <source>on double line, each line must be signalled for one direction only</source>
        <translation>दोहरी लाइन में हर लाइन पर केवल एक दिशा के सिगनल होने चाहिए</translation>
    </message>
    <message>
        <source>On line {line}, waiting for orders</source>
        <translation>लाइन {line} पर, आदेश का इंतजार</translation>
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
        <source>On single line, a light engine goes ahead on T/B 602. It carries the enquiry for the waiting train, and the reply comes back with it.</source>
        <translation>इकहरी लाइन पर पहले एक लाइट इंजन T/B 602 पर जाता है। वह इंतजार कर रही गाड़ी के लिए लाइन क्लियर की पूछताछ ले जाता है, और जवाब उसी के साथ लौटता है।</translation>
    </message>
    <message>
        <source>On the way to {station} at {speed} km/h</source>
        <translation>{station} की ओर, {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>On your word another train may be sent on to a line that is not clear.</source>
        <translation>आपके कहने पर दूसरी गाड़ी ऐसी लाइन पर भेजी जा सकती है जो साफ नहीं है।</translation>
    </message>
    <message>
        <source>Once it has line clear, a train can reach a gate that is still open.</source>
        <translation>लाइन क्लियर मिलते ही गाड़ी ऐसे फाटक तक पहुंच सकती है जो अब भी खुला है।</translation>
    </message>
    <message>
        <source>Once off, a signal is not put back before its train has passed, except in an emergency, or a starter to let another train cross or go first. In that case the loco pilot must be told, and must acknowledge, before the route is changed.</source>
        <translation>&apos;ऑफ&apos; किया गया सिगनल उसकी गाड़ी के निकलने से पहले &apos;ऑन&apos; नहीं किया जाता। अपवाद है आपात स्थिति, या दूसरी गाड़ी को क्रॉस कराने या पहले भेजने के लिए प्रस्थान सिगनल &apos;ऑन&apos; करना। ऐसे में रूट बदलने से पहले लोको पायलट को बताना और उसकी पावती लेना अनिवार्य है।</translation>
    </message>
    <message>
        <source>Once the road has been secured and seen clear, the loco pilot is given T/369(3b).</source>
        <translation>रास्ता सुरक्षित कर लेने और उसे साफ देख लेने के बाद लोको पायलट को T/369(3b) दिया जाता है।</translation>
    </message>
    <message>
        <source>Once you have given line clear, press it to let {name} set the direction.</source>
        <translation>लाइन क्लियर देने के बाद इसे दबाएं, ताकि {name} दिशा सेट कर सके।</translation>
    </message>
    <message>
        <source>Once you have given your private number, press it to free the cabin&apos;s signal.</source>
        <translation>अपना प्राइवेट नम्बर देने के बाद, केबिन का सिगनल मुक्त करने के लिए इसे दबाएं।</translation>
    </message>
    <message>
        <source>Once {name} has given line clear, press it to set the direction for your train.</source>
        <translation>{name} से लाइन क्लियर मिलने के बाद अपनी गाड़ी के लिए दिशा सेट करने को इसे दबाएं।</translation>
    </message>
    <message>
        <source>One beat calls attention, two ask “is line clear”, three mean “train entering section” and four “train out of section”. Each code is acknowledged by repeating it.</source>
        <translation>एक बीट ध्यान दिलाती है, दो से पूछते हैं “क्या लाइन क्लियर है”, तीन का अर्थ है “गाड़ी खंड में प्रवेश कर रही है” और चार का “गाड़ी खंड से बाहर”। हर कोड की पावती उसे दोहराकर दी जाती है।</translation>
    </message>
    <message>
        <source>One before it was working: {means}.</source>
        <translation>क्रम में उससे पहले का एक साधन चालू था: {means}।</translation>
    </message>
    <message>
        <source>One train at a time.</source>
        <translation>एक समय में एक ही गाड़ी।</translation>
    </message>
    <message>
        <source>One who mistakes a signal on the panel may name the wrong one on a form.</source>
        <translation>जो पैनल पर सिगनल पहचानने में चूकता है, वह फार्म में भी गलत सिगनल लिख सकता है।</translation>
    </message>
    <message>
        <source>only a gate in an automatic section can cross a second line</source>
        <translation>केवल स्वचालित खंड का फाटक ही दूसरी लाइन को भी पार कर सकता है</translation>
    </message>
    <message>
        <source>Only a light engine may go, on {form}. Keep the train at the station.</source>
        <translation>केवल लाइट इंजन जा सकता है, {form} पर। गाड़ी को स्टेशन पर रोके रखें।</translation>
    </message>
    <message>
        <source>only a signal worked from the panel can be fixed or have approach tracks</source>
        <translation>केवल पैनल से चलने वाला सिगनल ही स्थिर (fixed) हो सकता है या उसके एप्रोच ट्रैक हो सकते हैं</translation>
    </message>
    <message>
        <source>Only his written memo restores it.</source>
        <translation>बहाली केवल अनुरक्षक के लिखित मेमो से होती है।</translation>
    </message>
    <message>
        <source>only one signal each way in a section can be modified</source>
        <translation>एक खंड में हर दिशा का केवल एक सिगनल संशोधित हो सकता है</translation>
    </message>
    <message>
        <source>Only signal staff of a technician&apos;s rank or above may be let in among the relays.</source>
        <translation>रिले रूम में केवल तकनीशियन या उससे ऊपर के सिगनल कर्मचारी जा सकते हैं।</translation>
    </message>
    <message>
        <source>Only the differences</source>
        <translation>केवल अंतर दिखाएं</translation>
    </message>
    <message>
        <source>Only the model&apos;s</source>
        <translation>केवल आदर्श ने किया</translation>
    </message>
    <message>
        <source>only the overlap of {route} is still locked; it frees itself, or with OYN</source>
        <translation>{route} का केवल ओवरलैप लॉक है; वह अपने आप या OYN से रिलीज होगा</translation>
    </message>
    <message>
        <source>Only yours</source>
        <translation>केवल आपने किया</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>खुली</translation>
    </message>
    <message>
        <source>Open a drill</source>
        <translation>अभ्यास खोलें</translation>
    </message>
    <message>
        <source>Open a drill file</source>
        <translation>अभ्यास फाइल खोलें</translation>
    </message>
    <message>
        <source>Open a drill file…</source>
        <translation>अभ्यास फाइल खोलें…</translation>
    </message>
    <message>
        <source>Open a layout file</source>
        <translation>लेआउट फाइल खोलें</translation>
    </message>
    <message>
        <source>Open a layout file…</source>
        <translation>लेआउट फाइल खोलें…</translation>
    </message>
    <message>
        <source>Open a lesson file</source>
        <translation>पाठ फाइल खोलें</translation>
    </message>
    <message>
        <source>Open a lesson file…</source>
        <translation>पाठ फाइल खोलें…</translation>
    </message>
    <message>
        <source>Open a station</source>
        <translation>स्टेशन खोलें</translation>
    </message>
    <message>
        <source>Open and closed</source>
        <translation>खुली और बंद</translation>
    </message>
    <message>
        <source>Open Forms, at the top, and choose {form}.</source>
        <translation>ऊपर &apos;फार्म&apos; खोलें और {form} चुनें।</translation>
    </message>
    <message>
        <source>Open Forms, then Out of the ordinary.</source>
        <translation>&apos;फार्म&apos; खोलें, फिर &apos;असामान्य स्थितियां&apos;।</translation>
    </message>
    <message>
        <source>Open Register, at the top.</source>
        <translation>ऊपर से &apos;पंजिका&apos; खोलें।</translation>
    </message>
    <message>
        <source>Open Register, then Other registers: {register}.</source>
        <translation>&apos;पंजिका&apos; खोलें, फिर &apos;अन्य पंजिकाएं&apos;: {register}।</translation>
    </message>
    <message>
        <source>Open the debrief</source>
        <translation>समीक्षा खोलें</translation>
    </message>
    <message>
        <source>Open the instructor&apos;s desk too</source>
        <translation>प्रशिक्षक का डेस्क भी खोलें</translation>
    </message>
    <message>
        <source>Open to the road</source>
        <translation>सड़क के लिए खुला</translation>
    </message>
    <message>
        <source>Opening a gate, s</source>
        <translation>फाटक खोलना, से.</translation>
    </message>
    <message>
        <source>Opening the records…</source>
        <translation>रिकार्ड खोले जा रहे हैं…</translation>
    </message>
    <message>
        <source>Ordered pairs of routes: {done} of {all}; in {together} both signals were off together.</source>
        <translation>रूटों के जोड़े, दोनों क्रमों में: {all} में से {done}; इनमें से {together} में दोनों सिगनल एक साथ &apos;ऑफ&apos; थे।</translation>
    </message>
    <message>
        <source>Other findings: {count}</source>
        <translation>अन्य गलतियां: {count}</translation>
    </message>
    <message>
        <source>Other registers</source>
        <translation>अन्य पंजिकाएं</translation>
    </message>
    <message>
        <source>Our slot</source>
        <translation>हमारा स्लॉट</translation>
    </message>
    <message>
        <source>Out of the ordinary</source>
        <translation>असामान्य स्थितियां</translation>
    </message>
    <message>
        <source>Out: it lights only when the points are right and the gate is open or has failed.</source>
        <translation>बुझी: यह तभी जलती है जब कांटे सही हों और फाटक खुला या खराब हो।</translation>
    </message>
    <message>
        <source>Out: the signal must not be passed at on as an automatic signal.</source>
        <translation>बुझी: इस सिगनल को स्वचालित सिगनल मानकर &apos;ऑन&apos; में पार करना मना है।</translation>
    </message>
    <message>
        <source>Outside, a number key gives the answer of that number, and Esc comes in.</source>
        <translation>बाहर होने पर, अंक की कुंजी दबाने से उसी क्रमांक का उत्तर चुना जाता है, और Esc से आप अंदर लौटते हैं।</translation>
    </message>
    <message>
        <source>Outside: gate {subject}</source>
        <translation>बाहर: फाटक {subject}</translation>
    </message>
    <message>
        <source>Outside: point {subject}</source>
        <translation>बाहर: कांटा {subject}</translation>
    </message>
    <message>
        <source>Outside: signal {subject}</source>
        <translation>बाहर: सिगनल {subject}</translation>
    </message>
    <message>
        <source>Outside: track {subject}</source>
        <translation>बाहर: ट्रैक सेक्शन {subject}</translation>
    </message>
    <message>
        <source>Outside: train {subject}</source>
        <translation>बाहर: गाड़ी {subject}</translation>
    </message>
    <message>
        <source>Over turnouts, km/h</source>
        <translation>टर्नआउट पर, कि.मी./घंटा</translation>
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
        <source>Overlap release, s</source>
        <translation>ओवरलैप रिलीज, से.</translation>
    </message>
    <message>
        <source>Overlap tracks</source>
        <translation>ओवरलैप के ट्रैक</translation>
    </message>
    <message>
        <source>Overrun line</source>
        <translation>ओवररन लाइन</translation>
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
        <source>Panel diagram · km {km} · not to scale</source>
        <translation>पैनल आरेख · कि.मी. {km} · पैमाने के अनुसार नहीं</translation>
    </message>
    <message>
        <source>Panel editor: {station}</source>
        <translation>पैनल एडिटर: {station}</translation>
    </message>
    <message>
        <source>Panel of {station}</source>
        <translation>{station} का पैनल</translation>
    </message>
    <message>
        <source>Paper has no lock to stop a second train.</source>
        <translation>कागज में दूसरी गाड़ी को रोकने वाला कोई लॉक नहीं होता।</translation>
    </message>
    <message>
        <source>Paper line clear is only for a failure.</source>
        <translation>पेपर लाइन क्लियर केवल विफलता के समय के लिए है।</translation>
    </message>
    <message>
        <source>Particulars</source>
        <translation>विवरण</translation>
    </message>
    <message>
        <source>party</source>
        <translation>टेलीफोन सम्पर्क</translation>
    </message>
    <message>
        <source>Pass it without help to complete the drill.</source>
        <translation>अभ्यास पूरा करने के लिए इसे बिना मदद के पास करें।</translation>
    </message>
    <message>
        <source>Pass {signal} at on. The private number of your line clear is {heard}.</source>
        <translation>{signal} को &apos;ऑन&apos; में पार करें। आपके लाइन क्लियर का प्राइवेट नम्बर {heard} है।</translation>
    </message>
    <message>
        <source>Pass {signal} at on; I will send the paper later.</source>
        <translation>{signal} को &apos;ऑन&apos; में पार कर लें; कागज बाद में भेज दूंगा।</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>उत्तीर्ण</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>उत्तीर्ण</translation>
    </message>
    <message>
        <source>Passed in an exam, unaided</source>
        <translation>परीक्षा में बिना मदद के उत्तीर्ण</translation>
    </message>
    <message>
        <source>Passed with help</source>
        <translation>मदद से उत्तीर्ण</translation>
    </message>
    <message>
        <source>passenger</source>
        <translation>पैसेंजर</translation>
    </message>
    <message>
        <source>Passengers have to climb down, and cross the running lines.</source>
        <translation>यात्रियों को नीचे उतरकर रनिंग लाइनें पार करनी पड़ती हैं।</translation>
    </message>
    <message>
        <source>Passing a defective approach signal</source>
        <translation>खराब आगमन सिगनल पार करना</translation>
    </message>
    <message>
        <source>Passing a defective departure signal</source>
        <translation>खराब प्रस्थान सिगनल पार करना</translation>
    </message>
    <message>
        <source>Passing a gate signal at on</source>
        <translation>फाटक सिगनल को &apos;ऑन&apos; में पार करना</translation>
    </message>
    <message>
        <source>Passing an automatic signal at on: double line</source>
        <translation>स्वचालित सिगनल को &apos;ऑन&apos; में पार करना: दोहरी लाइन</translation>
    </message>
    <message>
        <source>Passing an automatic signal at on: single line</source>
        <translation>स्वचालित सिगनल को &apos;ऑन&apos; में पार करना: इकहरी लाइन</translation>
    </message>
    <message>
        <source>Passing an intermediate block signal at on</source>
        <translation>मध्यवर्ती ब्लॉक सिगनल को &apos;ऑन&apos; में पार करना</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>चिपकाएं</translation>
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
        <source>Permit it only with no train up to the next signal.</source>
        <translation>इसकी अनुमति तभी दें जब अगले सिगनल तक कोई गाड़ी न हो।</translation>
    </message>
    <message>
        <source>Pilot of {train}</source>
        <translation>{train} का लोको पायलट</translation>
    </message>
    <message>
        <source>Place an advanced starter further on, facing the same way.</source>
        <translation>आगे उसी दिशा का अग्रिम प्रस्थान सिगनल लगाएं।</translation>
    </message>
    <message>
        <source>Place of end A</source>
        <translation>सिरे A का स्थान</translation>
    </message>
    <message>
        <source>Place of end B</source>
        <translation>सिरे B का स्थान</translation>
    </message>
    <message>
        <source>Place on the second line</source>
        <translation>दूसरी लाइन पर स्थान</translation>
    </message>
    <message>
        <source>Placed a collar on {button}.</source>
        <translation>{button} पर कॉलर लगाया।</translation>
    </message>
    <message>
        <source>PLATFORM</source>
        <translation>प्लेटफार्म</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>प्लेटफार्म</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>चलाएं</translation>
    </message>
    <message>
        <source>Play again</source>
        <translation>फिर चलाएं</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>कांटा</translation>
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
        <source>Point {gear} fails</source>
        <translation>कांटा {gear} खराब होता है</translation>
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
        <source>Point {point} disconnected</source>
        <translation>कांटा {point} वियोजित</translation>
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
        <source>Point {point} has moved since you looked. Go and see how it is set.</source>
        <translation>आपके देखने के बाद कांटा {point} चला है। जाकर देखें कि वह कैसे सेट है।</translation>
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
        <source>Point {point} has no crank handle. Wait for the maintainer.</source>
        <translation>कांटा {point} का कोई क्रैंक हैंडल नहीं है। अनुरक्षक का इंतजार करें।</translation>
    </message>
    <message>
        <source>point {point} has no motor to disconnect</source>
        <translation>कांटा {point} में मोटर नहीं है जिसका वियोजन हो</translation>
    </message>
    <message>
        <source>Point {point} is back in use.</source>
        <translation>कांटा {point} फिर से प्रयोग में है।</translation>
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
        <source>Point {point} is reconnected. Test it, and sign the notice.</source>
        <translation>कांटा {point} का पुनर्संयोजन हो गया है। उसकी जांच करें और सूचना पर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Point {point} is to be disconnected, for maintenance.</source>
        <translation>अनुरक्षण के लिए कांटा {point} का वियोजन होना है।</translation>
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
        <source>Point {point} lies {position}.</source>
        <translation>कांटा {point} {position} में है।</translation>
    </message>
    <message>
        <source>point {point} must be normal first</source>
        <translation>पहले कांटा {point} नॉर्मल होना चाहिए</translation>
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
        <source>Point {point} was left reversed.</source>
        <translation>कांटा {point} रिवर्स ही छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>Point {point} was not clamped and padlocked.</source>
        <translation>कांटा {point} क्लैम्प और पैडलॉक नहीं किया गया।</translation>
    </message>
    <message>
        <source>Point {point} was not set to protect the road of {train}.</source>
        <translation>{train} के रास्ते की सुरक्षा के लिए कांटा {point} सेट नहीं था।</translation>
    </message>
    <message>
        <source>Point {point} was not tested after an unsignalled move.</source>
        <translation>बिना सिगनल के संचलन के बाद कांटा {point} की जांच नहीं की गई।</translation>
    </message>
    <message>
        <source>Point {point} was unclamped before {train} had passed.</source>
        <translation>{train} के निकलने से पहले ही कांटा {point} का क्लैम्प खोल दिया गया।</translation>
    </message>
    <message>
        <source>Point {point} will not go over. Something is in its way.</source>
        <translation>कांटा {point} पूरा नहीं चल रहा। इसमें कुछ फंसा है।</translation>
    </message>
    <message>
        <source>Point {point} will not go over. Wait for the maintainer.</source>
        <translation>कांटा {point} पलट नहीं रहा है। अनुरक्षक का इंतजार करें।</translation>
    </message>
    <message>
        <source>Point {point} works both ways. Sign its reconnection.</source>
        <translation>कांटा {point} दोनों ओर चलता है। उसके पुनर्संयोजन पर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>कांटे</translation>
    </message>
    <message>
        <source>Points and signals are worked from the panel, whose lamps show each signal, point and track. Emergency operations step a counter.</source>
        <translation>कांटे और सिगनल पैनल से चलाए जाते हैं, जिसकी बत्तियां हर सिगनल, कांटे और ट्रैक की स्थिति दिखाती हैं। आपात संचालन से काउंटर बढ़ता है।</translation>
    </message>
    <message>
        <source>Points did not move</source>
        <translation>कांटा नहीं चला</translation>
    </message>
    <message>
        <source>Points for a train</source>
        <translation>गाड़ी के लिए कांटे</translation>
    </message>
    <message>
        <source>Points set by hand</source>
        <translation>हाथ से सेट किए कांटे</translation>
    </message>
    <message>
        <source>Points show no detection</source>
        <translation>कांटे का डिटेक्शन नहीं मिल रहा</translation>
    </message>
    <message>
        <source>Points that are freed under or ahead of a train can move and derail it.</source>
        <translation>गाड़ी के नीचे या आगे रिलीज किए गए कांटे चलकर उसे पटरी से उतार सकते हैं।</translation>
    </message>
    <message>
        <source>Points that are left reversed lead the next movement off the main line.</source>
        <translation>रिवर्स छोड़े गए कांटे अगले संचलन को मेन लाइन से हटा देते हैं।</translation>
    </message>
    <message>
        <source>Points worked both ways after an unsignalled move; indications correct</source>
        <translation>बिना सिगनल के संचलन के बाद कांटे दोनों ओर चलाए; इंडिकेशन सही मिले</translation>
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
        <source>Post a man at its foot with a stop hand signal.</source>
        <translation>उसके नीचे &apos;रुको&apos; हैंड सिगनल के साथ एक कर्मचारी तैनात करें।</translation>
    </message>
    <message>
        <source>Post a man at the foot of {signal}, with a stop hand signal.</source>
        <translation>{signal} के नीचे &apos;रुको&apos; हैंड सिगनल के साथ एक कर्मचारी तैनात करें।</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>बिजली</translation>
    </message>
    <message>
        <source>Power failure alarm</source>
        <translation>बिजली विफलता का अलार्म</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>स्वाभ्यास</translation>
    </message>
    <message>
        <source>Press CO-OP, so that I can take the direction of traffic.</source>
        <translation>CO-OP दबाएं, ताकि मैं यातायात की दिशा ले सकूं।</translation>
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
        <source>Pressed CO-OP for {station}.</source>
        <translation>{station} के लिए CO-OP दबाया।</translation>
    </message>
    <message>
        <source>Pressed EGGN to put {gear} back to on.</source>
        <translation>{gear} को वापस &apos;ऑन&apos; करने के लिए EGGN दबाया।</translation>
    </message>
    <message>
        <source>Pressed EUUYN to cancel the route from {gear}.</source>
        <translation>{gear} का रूट रद्द करने के लिए EUUYN दबाया।</translation>
    </message>
    <message>
        <source>Pressed EUYN to free the section at {gear}.</source>
        <translation>{gear} का सेक्शन रिलीज करने के लिए EUYN दबाया।</translation>
    </message>
    <message>
        <source>Pressed for line clear on the {station} panel.</source>
        <translation>{station} के ब्लॉक पैनल पर लाइन क्लियर लेने के बटन दबाए।</translation>
    </message>
    <message>
        <source>Pressed for the direction of traffic toward {station}.</source>
        <translation>यातायात की दिशा {station} की ओर करने का बटन दबाया।</translation>
    </message>
    <message>
        <source>Pressed OYN to free the overlap at {gear}.</source>
        <translation>{gear} का ओवरलैप रिलीज करने के लिए OYN दबाया।</translation>
    </message>
    <message>
        <source>Pressed the buttons to take off {signal}, into line {line}.</source>
        <translation>लाइन {line} के लिए {signal} &apos;ऑफ&apos; करने के बटन दबाए।</translation>
    </message>
    <message>
        <source>Pressed the buttons to take off {signal}, toward {place}.</source>
        <translation>{place} की ओर {signal} &apos;ऑफ&apos; करने के बटन दबाए।</translation>
    </message>
    <message>
        <source>Pressed {buttons} on the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र पर {buttons} दबाया।</translation>
    </message>
    <message>
        <source>Pressed {buttons}.</source>
        <translation>{buttons} दबाया।</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>पिछला कदम</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>प्रिंट करें</translation>
    </message>
    <message>
        <source>Print the panel diagram…</source>
        <translation>पैनल आरेख प्रिंट करें…</translation>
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
        <source>Private number</source>
        <translation>प्राइवेट नम्बर</translation>
    </message>
    <message>
        <source>Private number sheet</source>
        <translation>प्राइवेट नम्बर शीट</translation>
    </message>
    <message>
        <source>Private number: {number}</source>
        <translation>प्राइवेट नम्बर: {number}</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>समस्याएं</translation>
    </message>
    <message>
        <source>Proceed</source>
        <translation>&apos;आगे बढ़ो&apos;</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>प्रगति</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>विवरण</translation>
    </message>
    <message>
        <source>Protecting a stopped train</source>
        <translation>रुकी हुई गाड़ी का बचाव</translation>
    </message>
    <message>
        <source>Pull it up, and report it.</source>
        <translation>उसे ऊपर खींचें, और इसकी सूचना दें।</translation>
    </message>
    <message>
        <source>Pull the button up</source>
        <translation>बटन ऊपर खींचें</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>प्रयोजन</translation>
    </message>
    <message>
        <source>Push back to me. Private number {number}.</source>
        <translation>गाड़ी पीछे धकेलकर मेरे स्टेशन पर लाएं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Pushing a train back</source>
        <translation>गाड़ी को पीछे धकेलना</translation>
    </message>
    <message>
        <source>Put a collar on {button}.</source>
        <translation>{button} पर कॉलर लगाएं।</translation>
    </message>
    <message>
        <source>Put an icon on the desktop</source>
        <translation>डेस्कटॉप पर आइकन बनाएं</translation>
    </message>
    <message>
        <source>Put aside</source>
        <translation>किनारे रखें</translation>
    </message>
    <message>
        <source>Put it back, and treat it as failed.</source>
        <translation>उसे &apos;ऑन&apos; करें, और खराब मानें।</translation>
    </message>
    <message>
        <source>Put it to normal, so that its signals stay at on.</source>
        <translation>उसे नॉर्मल करें, ताकि उसके सिगनल &apos;ऑन&apos; रहें।</translation>
    </message>
    <message>
        <source>Put king knob {knob} to normal, to work by hand.</source>
        <translation>हाथ से संचालन के लिए किंग नॉब {knob} को नॉर्मल करें।</translation>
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
        <source>Put the points back to normal after a train.</source>
        <translation>गाड़ी के निकलने के बाद कांटे वापस नॉर्मल करें।</translation>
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
        <source>Put your last stop signal back first.</source>
        <translation>पहले अपना अंतिम रोक सिगनल &apos;ऑन&apos; करें।</translation>
    </message>
    <message>
        <source>put {signal} back first: its route holds the points of {handle}</source>
        <translation>पहले {signal} को &apos;ऑन&apos; करें: उसके रूट में {handle} के कांटे लॉक हैं</translation>
    </message>
    <message>
        <source>Putting a signal back</source>
        <translation>सिगनल वापस &apos;ऑन&apos; करना</translation>
    </message>
    <message>
        <source>pyramidal</source>
        <translation>पिरामिडाकार</translation>
    </message>
    <message>
        <source>Question {number} of {all}</source>
        <translation>प्रश्न {number} / {all}</translation>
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
        <source>Railway</source>
        <translation>रेलवे</translation>
    </message>
    <message>
        <source>Railway or BSNL telephone</source>
        <translation>रेलवे या BSNL टेलीफोन</translation>
    </message>
    <message>
        <source>Rang {code} to {station}: “{meaning}”.</source>
        <translation>{station} को घंटी {code} दी: “{meaning}”।</translation>
    </message>
    <message>
        <source>Read it as printed</source>
        <translation>छपा रूप देखें</translation>
    </message>
    <message>
        <source>Read this rule</source>
        <translation>यह नियम पढ़ें</translation>
    </message>
    <message>
        <source>Read this rule in the rule book</source>
        <translation>यह नियम, नियम पुस्तक में पढ़ें</translation>
    </message>
    <message>
        <source>Reads occupied</source>
        <translation>घिरा दिखता है</translation>
    </message>
    <message>
        <source>Reads only to</source>
        <translation>रूट केवल यहां तक</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>कारण</translation>
    </message>
    <message>
        <source>Received: {words}</source>
        <translation>प्राप्त: {words}</translation>
    </message>
    <message>
        <source>Receives only</source>
        <translation>केवल ये गाड़ियां लेती है</translation>
    </message>
    <message>
        <source>Receiving a train</source>
        <translation>गाड़ी लेना</translation>
    </message>
    <message>
        <source>Receiving on an obstructed line</source>
        <translation>अवरुद्ध लाइन पर गाड़ी लेना</translation>
    </message>
    <message>
        <source>Reception on a line with no signal</source>
        <translation>बिना सिगनल वाली लाइन पर गाड़ी लेना</translation>
    </message>
    <message>
        <source>Reconnected</source>
        <translation>पुनर्संयोजन किया</translation>
    </message>
    <message>
        <source>rectangular</source>
        <translation>आयताकार</translation>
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
        <source>Red: a track section between the two stations is occupied, or has failed.</source>
        <translation>लाल: दोनों स्टेशनों के बीच कोई ट्रैक सेक्शन घिरा है, या खराब है।</translation>
    </message>
    <message>
        <source>Red: a train has entered the block section.</source>
        <translation>लाल: गाड़ी ब्लॉक खंड में प्रवेश कर चुकी है।</translation>
    </message>
    <message>
        <source>Red: a train has used this slot.</source>
        <translation>लाल: गाड़ी इस स्लॉट का उपयोग कर चुकी है।</translation>
    </message>
    <message>
        <source>Red: the block section is occupied, or its axle counter has failed.</source>
        <translation>लाल: ब्लॉक खंड घिरा है, या उसका एक्सल काउंटर खराब है।</translation>
    </message>
    <message>
        <source>Red: the handle is locked until the train is in, and the home signal is normal.</source>
        <translation>लाल: जब तक गाड़ी अंदर न आ जाए और होम सिगनल नॉर्मल न हो जाए, हैंडल लॉक रहता है।</translation>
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
        <source>Redo</source>
        <translation>फिर से करें</translation>
    </message>
    <message>
        <source>Refuse line clear for {train}: another train must go first.</source>
        <translation>{train} का लाइन क्लियर मना करें: पहले दूसरी गाड़ी जानी है।</translation>
    </message>
    <message>
        <source>Refuse line clear for {train}: the line inside the home signal is not clear.</source>
        <translation>{train} को लाइन क्लियर देने से मना करें: होम सिगनल के भीतर लाइन साफ नहीं है।</translation>
    </message>
    <message>
        <source>Refuse line clear for {train}: there is shunting to be done first.</source>
        <translation>{train} के लिए लाइन क्लियर देने से मना करें: पहले शंटिंग होनी है।</translation>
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
        <source>Registers</source>
        <translation>पंजिकाएं</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>चलाकर देखें</translation>
    </message>
    <message>
        <source>Rehearse a drill</source>
        <translation>अभ्यास चलाकर देखें</translation>
    </message>
    <message>
        <source>Relay replaced and instrument tested</source>
        <translation>रिले बदलकर यंत्र की जांच की</translation>
    </message>
    <message>
        <source>Relay replaced and release tested</source>
        <translation>रिले बदलकर रिलीज की जांच की</translation>
    </message>
    <message>
        <source>Relay replaced and signal tested</source>
        <translation>रिले बदलकर सिगनल की जांच की</translation>
    </message>
    <message>
        <source>Relay room key register</source>
        <translation>रिले रूम चाबी पंजिका</translation>
    </message>
    <message>
        <source>Release crank handle {handle}.</source>
        <translation>क्रैंक हैंडल {handle} रिलीज करें।</translation>
    </message>
    <message>
        <source>Release it by the book.</source>
        <translation>उसे नियमानुसार रिलीज करें।</translation>
    </message>
    <message>
        <source>Release the slot to {station}.</source>
        <translation>{station} को स्लॉट दें।</translation>
    </message>
    <message>
        <source>Released {gear} from the panel.</source>
        <translation>पैनल से {gear} रिलीज किया।</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>सहायता भेजना</translation>
    </message>
    <message>
        <source>Relief engine {engine} is leaving for {train}.</source>
        <translation>सहायता इंजन {engine}, {train} के लिए रवाना हो रहा है।</translation>
    </message>
    <message>
        <source>relief engine {engine} is on its way to {train}</source>
        <translation>सहायता इंजन {engine} {train} की ओर जा रहा है</translation>
    </message>
    <message>
        <source>Relief into an obstructed section</source>
        <translation>अवरुद्ध खंड में सहायता भेजना</translation>
    </message>
    <message>
        <source>Reliever</source>
        <translation>रिलीवर</translation>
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
        <source>Remove it, under private numbers with Control.</source>
        <translation>कंट्रोल के साथ प्राइवेट नम्बरों का आदान-प्रदान करके उसे हटाएं।</translation>
    </message>
    <message>
        <source>Remove the block on line {line} with Control, under a private number.</source>
        <translation>कंट्रोल को प्राइवेट नम्बर देकर लाइन {line} का ब्लॉक हटाएं।</translation>
    </message>
    <message>
        <source>Remove the block once shunting is over.</source>
        <translation>शंटिंग पूरी होने पर ब्लॉक हटाएं।</translation>
    </message>
    <message>
        <source>Remove the event</source>
        <translation>घटना हटाएं</translation>
    </message>
    <message>
        <source>Remove the train</source>
        <translation>गाड़ी हटाएं</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>नाम बदलें</translation>
    </message>
    <message>
        <source>Repair done</source>
        <translation>की गई मरम्मत</translation>
    </message>
    <message>
        <source>Repeat each code: this was {code}.</source>
        <translation>हर कोड दोहराएं: यह {code} था।</translation>
    </message>
    <message>
        <source>Repeat it, so that a mishearing is found.</source>
        <translation>उसे दोहराएं, ताकि सुनने की गलती पकड़ में आ जाए।</translation>
    </message>
    <message>
        <source>Repeat the private number that {station} gave.</source>
        <translation>{station} का दिया प्राइवेट नम्बर दोहराएं।</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>रीप्ले</translation>
    </message>
    <message>
        <source>Replay on the panel</source>
        <translation>पैनल पर दोहराएं</translation>
    </message>
    <message>
        <source>Report every failure in writing, at once.</source>
        <translation>हर विफलता की तुरंत लिखित सूचना दें।</translation>
    </message>
    <message>
        <source>Report failed gear to the signal maintainer, tell Control, and enter it in the Signal Failure Register. Go back to normal working only on the maintainer&apos;s written memo.</source>
        <translation>खराब उपकरण की सूचना सिगनल अनुरक्षक को दें, कंट्रोल को बताएं, और उसे सिगनल विफलता पंजिका में दर्ज करें। अनुरक्षक का लिखित मेमो मिलने पर ही सामान्य संचालन पर लौटें।</translation>
    </message>
    <message>
        <source>Report it to the maintainer in writing</source>
        <translation>अनुरक्षक को लिखित सूचना दें</translation>
    </message>
    <message>
        <source>Report the failure; Control says whether it is prolonged.</source>
        <translation>विफलता की सूचना दें; वह लंबी विफलता है या नहीं, यह कंट्रोल बताता है।</translation>
    </message>
    <message>
        <source>Reported defective</source>
        <translation>खराब बताया गया</translation>
    </message>
    <message>
        <source>Reported: “{words}”</source>
        <translation>बताया: “{words}”</translation>
    </message>
    <message>
        <source>Reporting a failure</source>
        <translation>विफलता की सूचना देना</translation>
    </message>
    <message>
        <source>Reporting a signal passed at on</source>
        <translation>&apos;ऑन&apos; में पार किए गए सिगनल की सूचना देना</translation>
    </message>
    <message>
        <source>Reporting an automatic signal</source>
        <translation>स्वचालित सिगनल की सूचना देना</translation>
    </message>
    <message>
        <source>requirement</source>
        <translation>अपेक्षा</translation>
    </message>
    <message>
        <source>Reset a line only when you have seen it clear, and a block section only when its last train is in complete. Enter each reset in its register.</source>
        <translation>लाइन तभी रीसेट करें जब आप उसे साफ देख चुके हों, और ब्लॉक खंड तभी जब उसकी पिछली गाड़ी पूरी आ चुकी हो। हर रीसेट उसकी पंजिका में दर्ज करें।</translation>
    </message>
    <message>
        <source>Reset an axle counter with {gear}.</source>
        <translation>{gear} से एक्सल काउंटर रीसेट किया।</translation>
    </message>
    <message>
        <source>Reset co-operation lamp</source>
        <translation>रीसेट में सहयोग की बत्ती</translation>
    </message>
    <message>
        <source>Reset it once you have seen it clear.</source>
        <translation>उसे साफ देख लेने के बाद रीसेट करें।</translation>
    </message>
    <message>
        <source>Reset the axle counter of the {station} section.</source>
        <translation>{station} खंड का एक्सल काउंटर रीसेट करें।</translation>
    </message>
    <message>
        <source>Rest the mouse on any button or lamp to read what it is. Right-click gear or a train for more.</source>
        <translation>किसी बटन या बत्ती के बारे में पढ़ने के लिए उस पर माउस रोकें। अधिक विकल्पों के लिए उपकरण या गाड़ी पर राइट-क्लिक करें।</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>बहाल करें</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>बैकअप बहाल करें</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>बैकअप बहाल करें…</translation>
    </message>
    <message>
        <source>Restore automatic working with {station}, under private numbers.</source>
        <translation>{station} के साथ प्राइवेट नम्बरों का आदान-प्रदान करके स्वचालित संचालन बहाल करें।</translation>
    </message>
    <message>
        <source>Restore automatic working. Private number {number}.</source>
        <translation>स्वचालित संचालन बहाल करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Restore it once the failure is put right.</source>
        <translation>खराबी ठीक हो जाने पर उसे बहाल करें।</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>परिणाम</translation>
    </message>
    <message>
        <source>Resume block instrument working. Private number {number}.</source>
        <translation>ब्लॉक यंत्र से संचालन फिर शुरू करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Resume instrument working with {station}, under private numbers.</source>
        <translation>{station} के साथ प्राइवेट नम्बरों का आदान-प्रदान करके यंत्र से संचालन फिर शुरू करें।</translation>
    </message>
    <message>
        <source>Returned the shunt key to the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र में शंट चाबी वापस लगाई।</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>रिवर्स</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>रिवर्स</translation>
    </message>
    <message>
        <source>Reverse king knob {knob}, so that the main line works itself.</source>
        <translation>किंग नॉब {knob} को रिवर्स करें, ताकि मेन लाइन का संचालन अपने आप हो।</translation>
    </message>
    <message>
        <source>Reversed, it makes signals {signals} automatic, and locks their points.</source>
        <translation>रिवर्स करने पर यह सिगनल {signals} को स्वचालित बनाता है और उनके कांटे लॉक करता है।</translation>
    </message>
    <message>
        <source>Reversed, it puts out the A marker of signal {name}, for working in fog.</source>
        <translation>रिवर्स करने पर यह कोहरे में संचालन के लिए सिगनल {name} का &apos;A&apos; मार्कर बुझा देता है।</translation>
    </message>
    <message>
        <source>rhombic</source>
        <translation>समचतुर्भुजाकार</translation>
    </message>
    <message>
        <source>Right-click the train in the list.</source>
        <translation>सूची में गाड़ी पर राइट-क्लिक करें।</translation>
    </message>
    <message>
        <source>Right-click {gear} on the panel.</source>
        <translation>पैनल में {gear} पर राइट-क्लिक करें।</translation>
    </message>
    <message>
        <source>Ring “is line clear” to {station}, holding PB2.</source>
        <translation>PB2 दबाए रखकर {station} को “क्या लाइन क्लियर है” की घंटी दें।</translation>
    </message>
    <message>
        <source>Ring “is line clear” to {station}.</source>
        <translation>{station} को “क्या लाइन क्लियर है” की घंटी दें।</translation>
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
        <source>Ring “train out of section” to {station}.</source>
        <translation>{station} को “गाड़ी खंड से बाहर” की घंटी दें।</translation>
    </message>
    <message>
        <source>Road users who are kept waiting for nothing begin to force the gate.</source>
        <translation>बेवजह रोके गए लोग फाटक को जबरदस्ती पार करने लगते हैं।</translation>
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
        <source>Route button</source>
        <translation>रूट बटन</translation>
    </message>
    <message>
        <source>Route button {name}</source>
        <translation>रूट बटन {name}</translation>
    </message>
    <message>
        <source>Route cancellation, s</source>
        <translation>रूट रद्द होना, से.</translation>
    </message>
    <message>
        <source>Route cancellation. Put the signal back first, then press this with the signal&apos;s button.</source>
        <translation>रूट रद्द करने का बटन। पहले सिगनल &apos;ऑन&apos; करें, फिर इसे सिगनल के बटन के साथ दबाएं।</translation>
    </message>
    <message>
        <source>Route cancelled</source>
        <translation>रूट रद्द किया</translation>
    </message>
    <message>
        <source>Route did not release</source>
        <translation>रूट रिलीज नहीं हुआ</translation>
    </message>
    <message>
        <source>Route green, overlap brown, isolation ringed.</source>
        <translation>रूट हरा, ओवरलैप भूरा, आइसोलेशन घेरे में।</translation>
    </message>
    <message>
        <source>Route indicator</source>
        <translation>रूट इंडिकेटर</translation>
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
        <source>Route release relay stuck</source>
        <translation>रूट रिलीज रिले अटका था</translation>
    </message>
    <message>
        <source>Routes set alone, with the signal off: {done} of {all}.</source>
        <translation>अकेले सेट किए गए रूट, जिनका सिगनल &apos;ऑफ&apos; हुआ: {all} में से {done}</translation>
    </message>
    <message>
        <source>Routes set with a fault of one of their points or its section already there: {done}.</source>
        <translation>अपने किसी कांटे या सेक्शन में पहले से खराबी रहते सेट किए गए रूट: {done}</translation>
    </message>
    <message>
        <source>Routes with one fault: {done} of {all} ({routes} routes, {faults} faults, with a vehicle on each section). Each arose with the signal off; if it went back, it was pressed again.</source>
        <translation>एक खराबी के साथ रूट: {all} में से {done} ({routes} रूट, {faults} खराबियां, हर सेक्शन पर वाहन सहित)। हर खराबी सिगनल &apos;ऑफ&apos; रहते डाली गई; सिगनल &apos;ऑन&apos; हो गया तो उसका बटन फिर दबाया गया।</translation>
    </message>
    <message>
        <source>Routine maintenance</source>
        <translation>नियमित अनुरक्षण</translation>
    </message>
    <message>
        <source>Routing signal</source>
        <translation>रूटिंग सिगनल</translation>
    </message>
    <message>
        <source>routing signal</source>
        <translation>रूटिंग सिगनल</translation>
    </message>
    <message>
        <source>Routing signal {name}</source>
        <translation>रूटिंग सिगनल {name}</translation>
    </message>
    <message>
        <source>Rub out</source>
        <translation>मिटाएं</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>नियम</translation>
    </message>
    <message>
        <source>Rule book</source>
        <translation>नियम पुस्तक</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>नियम</translation>
    </message>
    <message>
        <source>rules must be one of {names}, or a .toml file beside the layout</source>
        <translation>rules या तो {names} में से एक हो, या लेआउट के साथ रखी .toml फाइल</translation>
    </message>
    <message>
        <source>Run round the train</source>
        <translation>इंजन को गाड़ी के दूसरे सिरे पर ले जाएं</translation>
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
        <source>Running line</source>
        <translation>रनिंग लाइन</translation>
    </message>
    <message>
        <source>Running lines</source>
        <translation>रनिंग लाइनें</translation>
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
        <source>Said to {party}: “{words}”</source>
        <translation>कहा › {party}: “{words}”</translation>
    </message>
    <message>
        <source>Sand hump</source>
        <translation>सैंड हम्प</translation>
    </message>
    <message>
        <source>sand hump</source>
        <translation>सैंड हम्प</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>शनि</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>सेव करें</translation>
    </message>
    <message>
        <source>Save as a drill</source>
        <translation>अभ्यास के रूप में सेव करें</translation>
    </message>
    <message>
        <source>Save as a drill…</source>
        <translation>अभ्यास के रूप में सेव करें…</translation>
    </message>
    <message>
        <source>Save as a new drill</source>
        <translation>नए अभ्यास के रूप में सेव करें</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>PDF सेव करें</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>नए नाम से सेव करें…</translation>
    </message>
    <message>
        <source>Save the class summary</source>
        <translation>कक्षा का सारांश सेव करें</translation>
    </message>
    <message>
        <source>Save the panel diagram as PDF…</source>
        <translation>पैनल आरेख की PDF सेव करें…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>रिपोर्ट सेव करें</translation>
    </message>
    <message>
        <source>Save the station?</source>
        <translation>स्टेशन सेव करें?</translation>
    </message>
    <message>
        <source>Saved as {file}.</source>
        <translation>{file} में सेव किया।</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>सेव करें…</translation>
    </message>
    <message>
        <source>say also whether point {point} is clamped</source>
        <translation>यह भी बताएं कि कांटा {point} क्लैम्प है या नहीं</translation>
    </message>
    <message>
        <source>say first whether {train} was complete</source>
        <translation>पहले बताएं कि {train} पूर्ण थी या नहीं</translation>
    </message>
    <message>
        <source>Say to {party}: “{words}”</source>
        <translation>{party} से कहें: “{words}”</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>अंक</translation>
    </message>
    <message>
        <source>Search by number or word</source>
        <translation>नम्बर या शब्द से खोजें</translation>
    </message>
    <message>
        <source>Search every column</source>
        <translation>सभी कॉलमों में खोजें</translation>
    </message>
    <message>
        <source>Searching a section, s</source>
        <translation>खंड में खोज, सेकंड</translation>
    </message>
    <message>
        <source>Second yellow lamp dead</source>
        <translation>दूसरी पीली बत्ती खराब</translation>
    </message>
    <message>
        <source>Section clear</source>
        <translation>खंड साफ</translation>
    </message>
    <message>
        <source>Section joint</source>
        <translation>सेक्शन का जोड़</translation>
    </message>
    <message>
        <source>Section release, s</source>
        <translation>सेक्शन रिलीज, से.</translation>
    </message>
    <message>
        <source>Sectional speed</source>
        <translation>खंड की गति</translation>
    </message>
    <message>
        <source>Secure the road first.</source>
        <translation>पहले रास्ता सुरक्षित करें।</translation>
    </message>
    <message>
        <source>See it in the replay</source>
        <translation>रीप्ले में देखें</translation>
    </message>
    <message>
        <source>See that the route shows no red, put in the panel key, and press the signal and route buttons together. See the signal go back to on behind the train, and then set the points against the occupied line.</source>
        <translation>देखें कि रूट में कहीं लाल नहीं है, पैनल की चाबी लगाएं, और सिगनल व रूट बटन एक साथ दबाएं। गाड़ी के पीछे सिगनल को वापस &apos;ऑन&apos; होते देखें, और फिर कांटे घिरी लाइन के विरुद्ध सेट करें।</translation>
    </message>
    <message>
        <source>See the form</source>
        <translation>फार्म देखें</translation>
    </message>
    <message>
        <source>See the whole train in first.</source>
        <translation>पहले देख लें कि पूरी गाड़ी आ गई है।</translation>
    </message>
    <message>
        <source>See where a train is going before you choose its line.</source>
        <translation>लाइन चुनने से पहले देखें कि गाड़ी को कहां जाना है।</translation>
    </message>
    <message>
        <source>See where a train is going before you set its road out.</source>
        <translation>प्रस्थान का रूट सेट करने से पहले देखें कि गाड़ी को कहां जाना है।</translation>
    </message>
    <message>
        <source>Seeing the line clear; private numbers</source>
        <translation>लाइन साफ देखना; प्राइवेट नम्बर</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>चुनें</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>सब चुनें</translation>
    </message>
    <message>
        <source>Select the section beyond it, and give its length under Properties.</source>
        <translation>उसके आगे का सेक्शन चुनें, और “विवरण” में उसकी लम्बाई दें।</translation>
    </message>
    <message>
        <source>Send an extra train</source>
        <translation>अतिरिक्त गाड़ी भेजें</translation>
    </message>
    <message>
        <source>Send him T/1410, and have it signed.</source>
        <translation>उसे T/1410 भेजें, और उस पर हस्ताक्षर कराएं।</translation>
    </message>
    <message>
        <source>Send me a light engine.</source>
        <translation>मुझे एक लाइट इंजन भेजें।</translation>
    </message>
    <message>
        <source>Send one engine. A second must have the first written on its form.</source>
        <translation>एक ही इंजन भेजें। दूसरा भेजना हो तो उसके फार्म पर पहले का उल्लेख होना चाहिए।</translation>
    </message>
    <message>
        <source>Send relief to {train}. Private number {number}.</source>
        <translation>{train} के लिए सहायता भेजें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Send the fog signalmen out, with detonators.</source>
        <translation>फॉग सिगनलमैनों को पटाखों के साथ भेजें।</translation>
    </message>
    <message>
        <source>Send the fog signalmen out.</source>
        <translation>फॉग सिगनलमैनों को भेजें।</translation>
    </message>
    <message>
        <source>Send the pointsman to show a proceed hand signal at the signal</source>
        <translation>सिगनल पर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखाने के लिए कांटावाले को भेजें</translation>
    </message>
    <message>
        <source>Send the signal staff a written message. Once the gear is put right, get their remarks in the Signal Failure Register.</source>
        <translation>सिगनल कर्मचारियों को लिखित संदेश भेजें। उपकरण ठीक होने पर सिगनल विफलता पंजिका में उनकी टिप्पणी लें।</translation>
    </message>
    <message>
        <source>Send to the guard of</source>
        <translation>इस गाड़ी के गार्ड को भेजें</translation>
    </message>
    <message>
        <source>Send {form} to the guard of {train}, to certify that it is complete.</source>
        <translation>{train} के गार्ड को {form} भेजें, ताकि वह गाड़ी का पूर्ण आगमन प्रमाणित करे।</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <translation>प्रिंटर को भेज दिया।</translation>
    </message>
    <message>
        <source>Sent {form} to the guard of {train}.</source>
        <translation>{train} के गार्ड को {form} भेजा।</translation>
    </message>
    <message>
        <source>Sent: {words}</source>
        <translation>भेजा: {words}</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>क्रम सं.</translation>
    </message>
    <message>
        <source>Serious</source>
        <translation>गंभीर</translation>
    </message>
    <message>
        <source>Set a fault</source>
        <translation>खराबी डालें</translation>
    </message>
    <message>
        <source>Set back on to line {line}</source>
        <translation>गाड़ी पीछे करके लाइन {line} पर आएं</translation>
    </message>
    <message>
        <source>Set from the drill “{title}”.</source>
        <translation>यह प्रश्नपत्र अभ्यास “{title}” से बना है।</translation>
    </message>
    <message>
        <source>Set normal</source>
        <translation>नॉर्मल में सेट</translation>
    </message>
    <message>
        <source>Set point {point} against the occupied line.</source>
        <translation>कांटा {point} को घिरी लाइन के विरुद्ध सेट करें।</translation>
    </message>
    <message>
        <source>Set point {point} for the road before you give the authority.</source>
        <translation>प्राधिकार देने से पहले कांटा {point} रास्ते के लिए सेट करें।</translation>
    </message>
    <message>
        <source>Set point {point} for the train.</source>
        <translation>गाड़ी के लिए कांटा {point} सेट करें।</translation>
    </message>
    <message>
        <source>Set reverse</source>
        <translation>रिवर्स में सेट</translation>
    </message>
    <message>
        <source>Set the direction of traffic toward {station}.</source>
        <translation>यातायात की दिशा {station} की ओर सेट करें।</translation>
    </message>
    <message>
        <source>Set the points first, and then go and look.</source>
        <translation>पहले कांटे सेट करें, फिर जाकर देखें।</translation>
    </message>
    <message>
        <source>Set the road before you give the authority.</source>
        <translation>प्राधिकार देने से पहले रास्ता सेट करें।</translation>
    </message>
    <message>
        <source>Set the route, and see that the signal has really failed.</source>
        <translation>रूट सेट करें, और देखें कि सिगनल सचमुच खराब है।</translation>
    </message>
    <message>
        <source>Set them against an occupied line at once.</source>
        <translation>उन्हें तुरंत घिरी लाइन के विरुद्ध सेट करें।</translation>
    </message>
    <message>
        <source>Set them for a clear line.</source>
        <translation>उन्हें किसी साफ लाइन के लिए सेट करें।</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>सेटिंग</translation>
    </message>
    <message>
        <source>Sheet of private numbers</source>
        <translation>प्राइवेट नम्बर शीट</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>पाली</translation>
    </message>
    <message>
        <source>Shift begins</source>
        <translation>पाली का आरंभ</translation>
    </message>
    <message>
        <source>Shift with an arrow reaches lamps and tracks too. F1 explains one; Shift+F10 opens its menu.</source>
        <translation>Shift के साथ तीर दबाकर बत्तियों और ट्रैक तक भी पहुंच सकते हैं। F1 उसके बारे में बताता है; Shift+F10 उसका मेन्यू खोलता है।</translation>
    </message>
    <message>
        <source>short</source>
        <translation>छोटा</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>छोटा नाम</translation>
    </message>
    <message>
        <source>Show a proceed hand signal at the foot of {signal}.</source>
        <translation>{signal} के नीचे खड़े होकर &apos;आगे बढ़ो&apos; हैंड सिगनल दिखाएं।</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>मुझे दिखाएं</translation>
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
        <source>Show the whole station</source>
        <translation>पूरा स्टेशन दिखाएं</translation>
    </message>
    <message>
        <source>Show train numbers on the panel, except in an exam</source>
        <translation>पैनल पर गाड़ी नम्बर दिखाएं (परीक्षा में नहीं)</translation>
    </message>
    <message>
        <source>Show where to click</source>
        <translation>दिखाएं कि कहां क्लिक करना है</translation>
    </message>
    <message>
        <source>Shows the block instruments again. What you have written is kept.</source>
        <translation>ब्लॉक यंत्र फिर दिखने लगते हैं। आपका लिखा बना रहता है।</translation>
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
        <source>Shunt only with no train approaching, and outside the home only under a block back.</source>
        <translation>शंटिंग तभी करें जब कोई गाड़ी न आ रही हो, और होम सिगनल के बाहर केवल ब्लॉक बैक लेकर।</translation>
    </message>
    <message>
        <source>Shunt signal</source>
        <translation>शंट सिगनल</translation>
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
        <source>Shunting</source>
        <translation>शंटिंग</translation>
    </message>
    <message>
        <source>Shunting is over. Give me back your papers.</source>
        <translation>शंटिंग पूरी हो गई। अपने कागज मुझे लौटा दें।</translation>
    </message>
    <message>
        <source>Shunting is over. Remove the block with {station}.</source>
        <translation>शंटिंग पूरी हो गई। {station} के साथ ब्लॉक हटाएं।</translation>
    </message>
    <message>
        <source>Shunting is over; remove the block. Private number {number}.</source>
        <translation>शंटिंग पूरी हो गई; ब्लॉक हटाएं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Shunting on an automatic single line</source>
        <translation>स्वचालित इकहरी लाइन पर शंटिंग</translation>
    </message>
    <message>
        <source>Shunting; stopped short of {signal}</source>
        <translation>शंटिंग में; {signal} से पहले रुकी</translation>
    </message>
    <message>
        <source>Shunting; waiting for orders</source>
        <translation>शंटिंग में; आदेश का इंतजार</translation>
    </message>
    <message>
        <source>siding</source>
        <translation>साइडिंग</translation>
    </message>
    <message>
        <source>Siding point</source>
        <translation>साइडिंग का कांटा</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>हस्ताक्षर करें</translation>
    </message>
    <message>
        <source>Sign it when no train needs the point.</source>
        <translation>जब किसी गाड़ी को कांटे की जरूरत न हो, तब उस पर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Sign only when no route holds it, and no train is on it.</source>
        <translation>हस्ताक्षर केवल तभी करें जब वह किसी रूट में लॉक न हो, और उस पर कोई गाड़ी न हो।</translation>
    </message>
    <message>
        <source>Sign the disconnection notice for point {point}.</source>
        <translation>कांटा {point} की वियोजन सूचना पर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>सिगनल</translation>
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
        <source>Signal failure</source>
        <translation>सिगनल विफलता</translation>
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
        <source>Signal Failure Register (SE-32)</source>
        <translation>सिगनल विफलता पंजिका (एस ई-32)</translation>
    </message>
    <message>
        <source>Signal lamp fused</source>
        <translation>सिगनल की बत्ती फ्यूज</translation>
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
        <source>Signal {gear} fails</source>
        <translation>सिगनल {gear} खराब होता है</translation>
    </message>
    <message>
        <source>signal {signal}</source>
        <translation>सिगनल {signal}</translation>
    </message>
    <message>
        <source>Signal {signal} is off</source>
        <translation>सिगनल {signal} &apos;ऑफ&apos; है</translation>
    </message>
    <message>
        <source>Signalling supply</source>
        <translation>सिगनलिंग सप्लाई</translation>
    </message>
    <message>
        <source>Signalling supply lost in the section</source>
        <translation>खंड में सिगनलिंग सप्लाई बंद</translation>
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
        <source>Signals off</source>
        <translation>&apos;ऑफ&apos; सिगनल</translation>
    </message>
    <message>
        <source>Signals taken off: {signals}</source>
        <translation>&apos;ऑफ&apos; किए गए सिगनल: {signals}</translation>
    </message>
    <message>
        <source>Signed the maintainer&apos;s notice, {form}.</source>
        <translation>अनुरक्षक की सूचना {form} पर हस्ताक्षर किए।</translation>
    </message>
    <message>
        <source>Silence an alarm and find its cause, free a stuck button, and use no emergency button without need.</source>
        <translation>अलार्म बंद करके उसका कारण खोजें, अटका बटन छुड़ाएं, और बिना जरूरत कोई आपात बटन न दबाएं।</translation>
    </message>
    <message>
        <source>Silence it, and find its cause.</source>
        <translation>उसे बंद करें, और उसका कारण पता करें।</translation>
    </message>
    <message>
        <source>Silence the alarm, and find the lamp that is flashing.</source>
        <translation>अलार्म बंद करें, और देखें कि कौन सी बत्ती फ्लैश कर रही है।</translation>
    </message>
    <message>
        <source>Silenced the point alarm.</source>
        <translation>कांटा विफलता का अलार्म बंद किया।</translation>
    </message>
    <message>
        <source>Silenced the signal alarm.</source>
        <translation>सिगनल विफलता का अलार्म बंद किया।</translation>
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
        <source>single line</source>
        <translation>इकहरी लाइन</translation>
    </message>
    <message>
        <source>single line is one run of tiles; double line, under lock_and_block or automatic, is two</source>
        <translation>इकहरी लाइन टाइलों की एक कतार होती है; दोहरी लाइन, lock_and_block या automatic में, दो कतारें</translation>
    </message>
    <message>
        <source>Single or double line</source>
        <translation>इकहरी या दोहरी लाइन</translation>
    </message>
    <message>
        <source>Single slip</source>
        <translation>सिंगल स्लिप</translation>
    </message>
    <message>
        <source>Slanting slit: the signal is off. A shunt move may proceed with caution.</source>
        <translation>तिरछी पट्टी: सिगनल &apos;ऑफ&apos; है। शंटिंग सावधानी से आगे बढ़ सकती है।</translation>
    </message>
    <message>
        <source>Slots to and from {name}</source>
        <translation>{name} के साथ स्लॉट</translation>
    </message>
    <message>
        <source>Slots, to a cabin</source>
        <translation>स्लॉट, केबिन के साथ</translation>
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
        <source>Some of its blanks are wrong.</source>
        <translation>इसके कुछ खाने गलत हैं।</translation>
    </message>
    <message>
        <source>Something has gone wrong</source>
        <translation>कुछ गड़बड़ हो गई है</translation>
    </message>
    <message>
        <source>Something is about to fail. Keep the trains moving by the book, and see the failure through.</source>
        <translation>कुछ खराब होने वाला है। गाड़ियां नियमानुसार चलाते रहें, और विफलता की कार्रवाई अंत तक पूरी करें।</translation>
    </message>
    <message>
        <source>Something is not as it should be. Look at the panel, the instruments and the telephone&apos;s log.</source>
        <translation>कुछ गड़बड़ है। पैनल, ब्लॉक यंत्र और टेलीफोन पर हुई बातचीत देखें।</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>आवाज</translation>
    </message>
    <message>
        <source>South Central Railway: on a double line, keep the points normal and the king knobs reversed. Lock the panel, and keep its key with you.</source>
        <translation>दक्षिण मध्य रेलवे: दोहरी लाइन पर कांटे नॉर्मल और किंग नॉब रिवर्स रखें। पैनल लॉक करें, और उसकी चाबी अपने पास रखें।</translation>
    </message>
    <message>
        <source>South Central Railway: once all earlier trains have arrived, both stations suspend automatic working under private numbers, and the stretch becomes one block section. Each train needs line clear and T/D 912, and its arrival is reported back.</source>
        <translation>दक्षिण मध्य रेलवे: पहले की सभी गाड़ियों के पहुंच जाने पर दोनों स्टेशन प्राइवेट नम्बरों का आदान-प्रदान करके स्वचालित संचालन निलंबित करते हैं, और बीच का पूरा हिस्सा एक ब्लॉक खंड बन जाता है। हर गाड़ी के लिए लाइन क्लियर और T/D 912 जरूरी है, और उसके आगमन की सूचना पिछले स्टेशन को दी जाती है।</translation>
    </message>
    <message>
        <source>South Central Railway: the loco pilot waits for it to clear, or for T/369(3b) and a proceed hand signal. If an AG marker is lit, he treats it as a gate signal instead.</source>
        <translation>दक्षिण मध्य रेलवे: लोको पायलट उसके &apos;ऑफ&apos; होने का, या T/369(3b) और &apos;आगे बढ़ो&apos; हैंड सिगनल दोनों मिलने का इंतजार करता है। &apos;AG&apos; मार्कर जल रहा हो तो वह इसके बजाय उसे फाटक सिगनल मानता है।</translation>
    </message>
    <message>
        <source>South Central Railway: unlock the panel, put that direction&apos;s king knob to normal, and work the signals by hand.</source>
        <translation>दक्षिण मध्य रेलवे: पैनल अनलॉक करें, उस दिशा का किंग नॉब नॉर्मल करें, और सिगनल हाथ से चलाएं।</translation>
    </message>
    <message>
        <source>South Central Railway: until the failure counts as prolonged, trains go on passing the signals at on under GR 9.02.</source>
        <translation>दक्षिण मध्य रेलवे: जब तक विफलता लंबी नहीं मानी जाती, गाड़ियां GR 9.02 के अनुसार सिगनलों को &apos;ऑन&apos; में पार करती रहती हैं।</translation>
    </message>
    <message>
        <source>South Central Railway: when a train cannot go on, its guard guides the crew of the relief engine up to it. The trainer cites this as the nearest known rule for T/C 912.</source>
        <translation>दक्षिण मध्य रेलवे: जब गाड़ी आगे न बढ़ सके, तो उसका गार्ड सहायता इंजन के चालक दल को रास्ता दिखाकर गाड़ी तक लाता है। यह ट्रेनर T/C 912 के लिए सबसे निकट के ज्ञात नियम के रूप में इसका हवाला देता है।</translation>
    </message>
    <message>
        <source>South Central Railway: with the knob reversed, the semi-automatic signals work by themselves and their A markers are lit. With it normal, they are manual signals.</source>
        <translation>दक्षिण मध्य रेलवे: नॉब रिवर्स हो तो अर्ध-स्वचालित सिगनल अपने आप काम करते हैं और उनके &apos;A&apos; मार्कर जलते हैं। नॉब नॉर्मल हो तो वे हस्तचालित सिगनल होते हैं।</translation>
    </message>
    <message>
        <source>Spare line for a train which overruns the starter.</source>
        <translation>प्रस्थान सिगनल से आगे निकल गई गाड़ी के लिए अतिरिक्त लाइन।</translation>
    </message>
    <message>
        <source>Speed after passing a signal at on</source>
        <translation>सिगनल को &apos;ऑन&apos; में पार करने के बाद गति</translation>
    </message>
    <message>
        <source>Speed after passing a signal at on: single line</source>
        <translation>&apos;ऑन&apos; सिगनल पार करने के बाद गति: इकहरी लाइन</translation>
    </message>
    <message>
        <source>Speed restriction toward {station}</source>
        <translation>{station} की ओर गति प्रतिबंध</translation>
    </message>
    <message>
        <source>Speed restrictions, by km</source>
        <translation>गति प्रतिबंध, कि.मी. सहित</translation>
    </message>
    <message>
        <source>Speed, km/h</source>
        <translation>गति, कि.मी./घंटा</translation>
    </message>
    <message>
        <source>SR: Subsidiary Rules. Each zone makes its own, so yours may differ in number and in detail.</source>
        <translation>SR: सहायक नियम। हर क्षेत्रीय रेलवे अपने नियम बनाती है, इसलिए आपके नियमों की क्रम संख्या और ब्योरा अलग हो सकते हैं।</translation>
    </message>
    <message>
        <source>Stabled in the siding</source>
        <translation>साइडिंग में स्टेबल</translation>
    </message>
    <message>
        <source>Stabled vehicles</source>
        <translation>स्टेबल किए गए वाहन</translation>
    </message>
    <message>
        <source>Stand a vehicle on</source>
        <translation>वाहन खड़ा करें</translation>
    </message>
    <message>
        <source>Standing on the line</source>
        <translation>लाइन पर खड़ा</translation>
    </message>
    <message>
        <source>Standing open</source>
        <translation>बीच में खुला</translation>
    </message>
    <message>
        <source>Start afresh</source>
        <translation>नए सिरे से शुरू करें</translation>
    </message>
    <message>
        <source>Start screen</source>
        <translation>आरंभ स्क्रीन</translation>
    </message>
    <message>
        <source>Start the generator.</source>
        <translation>जनरेटर चालू करें।</translation>
    </message>
    <message>
        <source>Starter</source>
        <translation>प्रस्थान सिगनल</translation>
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
        <source>Starting from a line with no signal</source>
        <translation>बिना सिगनल वाली लाइन से प्रस्थान</translation>
    </message>
    <message>
        <source>Starts here</source>
        <translation>यहीं से शुरू</translation>
    </message>
    <message>
        <source>State of working</source>
        <translation>संचालन की स्थिति</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>स्टेशन</translation>
    </message>
    <message>
        <source>Station diary</source>
        <translation>स्टेशन डायरी</translation>
    </message>
    <message>
        <source>Station Master</source>
        <translation>स्टेशन मास्टर</translation>
    </message>
    <message>
        <source>Station Master could not run.</source>
        <translation>स्टेशन मास्टर चल नहीं सका।</translation>
    </message>
    <message>
        <source>Station Master has met an error of its own. All that was done before it is saved. If the desk now behaves oddly, close it and open it again.</source>
        <translation>Station Master प्रोग्राम में ही कोई गड़बड़ हुई है। इससे पहले का सारा काम सेव है। अब डेस्क ठीक से न चले, तो उसे बंद करके फिर खोलें।</translation>
    </message>
    <message>
        <source>Station Master is already open with the records in {folder}. Go on in that window, or close it and start again.</source>
        <translation>{folder} के रिकार्ड के साथ Station Master पहले से खुला है। उसी विंडो में काम जारी रखें, या उसे बंद करके फिर शुरू करें।</translation>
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
        <source>Station-to-station telephone</source>
        <translation>स्टेशन-से-स्टेशन टेलीफोन</translation>
    </message>
    <message>
        <source>Stations beyond</source>
        <translation>आगे के स्टेशन</translation>
    </message>
    <message>
        <source>Stays at on</source>
        <translation>&apos;ऑन&apos; ही रहता है</translation>
    </message>
    <message>
        <source>Stays locked behind a train</source>
        <translation>गाड़ी के पीछे लॉक रह जाता है</translation>
    </message>
    <message>
        <source>Steady red: the gate is not closed to road traffic, so its gate signals stay on.</source>
        <translation>स्थिर लाल: फाटक सड़क यातायात के लिए बंद नहीं है, इसलिए उसके फाटक सिगनल &apos;ऑन&apos; रहते हैं।</translation>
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
        <source>Steady yellow: the gate is closed and locked.</source>
        <translation>स्थिर पीली: फाटक बंद और लॉक है।</translation>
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
        <source>Steady: the signals are on the generator.</source>
        <translation>स्थिर: सिगनल जनरेटर पर चल रहे हैं।</translation>
    </message>
    <message>
        <source>Step {number} of {all}</source>
        <translation>चरण {number} / {all}</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>कदम</translation>
    </message>
    <message>
        <source>steps shown</source>
        <translation>दिखाए गए कदम</translation>
    </message>
    <message>
        <source>Sticks at off, once it has cleared</source>
        <translation>एक बार &apos;ऑफ&apos; होने पर &apos;ऑफ&apos; ही अटक जाता है</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>&apos;रुको&apos;</translation>
    </message>
    <message>
        <source>Stop and examine train</source>
        <translation>गाड़ी रोकें और जांचें</translation>
    </message>
    <message>
        <source>Stop and examine {train}: its crew gave no all-right signal.</source>
        <translation>{train} को रोककर जांचें: उसके कर्मीदल ने ऑल-राइट सिगनल नहीं दिया।</translation>
    </message>
    <message>
        <source>Stop dead</source>
        <translation>पूरी तरह रुकें</translation>
    </message>
    <message>
        <source>Stop each train, and give it its authority.</source>
        <translation>हर गाड़ी को रोकें, और उसे उसका प्राधिकार दें।</translation>
    </message>
    <message>
        <source>Stop or run through</source>
        <translation>रुकेगी या बिना रुके जाएगी</translation>
    </message>
    <message>
        <source>Stop the buzzer of the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र का बजर बंद करें।</translation>
    </message>
    <message>
        <source>Stop the generator.</source>
        <translation>जनरेटर बंद करें।</translation>
    </message>
    <message>
        <source>Stop the train, and make sure of everything that is needed to take the signal off. Only then give the loco pilot a written authority to pass it.</source>
        <translation>गाड़ी रोकें, और सिगनल &apos;ऑफ&apos; करने के लिए जरूरी हर बात सुनिश्चित करें। उसके बाद ही लोको पायलट को सिगनल पार करने का लिखित प्राधिकार दें।</translation>
    </message>
    <message>
        <source>Stopped at km {km}, as ordered</source>
        <translation>आदेश के अनुसार कि.मी. {km} पर रुकी</translation>
    </message>
    <message>
        <source>Stopped at {signal}: wrong road</source>
        <translation>{signal} पर रुकी: गलत रास्ता</translation>
    </message>
    <message>
        <source>Stopped beyond {signal}</source>
        <translation>{signal} के आगे रुकी</translation>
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
        <source>Subject</source>
        <translation>विषय</translation>
    </message>
    <message>
        <source>such lists write 00:00:00 for a train that starts or ends here; if {train} does, leave that time empty and write here under from or to, and for midnight write 00:00</source>
        <translation>ऐसी सूचियों में यहाँ से शुरू या यहाँ समाप्त होने वाली गाड़ी के लिए 00:00:00 लिखा होता है; {train} ऐसी हो तो वह समय खाली छोड़ें और “कहां से” या “कहां को” में “यहां” लिखें, और आधी रात के लिए 00:00 लिखें</translation>
    </message>
    <message>
        <source>Suggested next: “{title}”. {why}</source>
        <translation>अगले अभ्यास का सुझाव: “{title}”। {why}</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>रवि</translation>
    </message>
    <message>
        <source>Supply fuse blown</source>
        <translation>सप्लाई का फ्यूज उड़ा था</translation>
    </message>
    <message>
        <source>Supply restored and signals tested</source>
        <translation>सप्लाई बहाल कर सिगनलों की जांच की</translation>
    </message>
    <message>
        <source>Surprise shift {seed}</source>
        <translation>आकस्मिक पाली {seed}</translation>
    </message>
    <message>
        <source>Suspend automatic working with {station}, under private numbers.</source>
        <translation>{station} के साथ प्राइवेट नम्बरों का आदान-प्रदान करके स्वचालित संचालन निलंबित करें।</translation>
    </message>
    <message>
        <source>Suspend automatic working. Private number {number}.</source>
        <translation>स्वचालित संचालन निलंबित करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Suspend block instrument working. Private number {number}.</source>
        <translation>ब्लॉक यंत्र से संचालन निलंबित करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Suspend instrument working with {station}, under private numbers.</source>
        <translation>{station} के साथ प्राइवेट नम्बरों का आदान-प्रदान करके यंत्र से संचालन निलंबित करें।</translation>
    </message>
    <message>
        <source>Suspend it under private numbers, and work by telephone and ticket.</source>
        <translation>प्राइवेट नम्बरों का आदान-प्रदान करके उसे निलंबित करें, और टेलीफोन व टिकट से संचालन करें।</translation>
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
        <source>SWR: Station Working Rules. Every station has its own, so yours may differ in detail.</source>
        <translation>SWR: स्टेशन संचालन नियम। हर स्टेशन के अपने नियम होते हैं, इसलिए आपके नियम ब्योरे में अलग हो सकते हैं।</translation>
    </message>
    <message>
        <source>T/806 for {train} names a wrong line or signal.</source>
        <translation>{train} के T/806 में गलत लाइन या सिगनल लिखा है।</translation>
    </message>
    <message>
        <source>T/806 for {train} names the wrong station.</source>
        <translation>{train} के T/806 पर गलत स्टेशन लिखा है।</translation>
    </message>
    <message>
        <source>T/806 for {train} sends it behind a train, and there is none.</source>
        <translation>{train} का T/806 उसे किसी गाड़ी के पीछे भेजता है, जबकि आगे कोई गाड़ी नहीं है।</translation>
    </message>
    <message>
        <source>T/806 for {train} sends it to line {line}.</source>
        <translation>{train} का T/806 उसे लाइन {line} पर भेजता है।</translation>
    </message>
    <message>
        <source>T/806 for {train} shows a block back that you did not hold.</source>
        <translation>{train} के T/806 में ब्लॉक बैक लिखा है, जो आपके पास नहीं था।</translation>
    </message>
    <message>
        <source>Tail board seen</source>
        <translation>टेल बोर्ड देखा</translation>
    </message>
    <message>
        <source>Tail lamp seen</source>
        <translation>टेल लैम्प देखा</translation>
    </message>
    <message>
        <source>Take a passenger train to a platform that is free.</source>
        <translation>सवारी गाड़ी को खाली प्लेटफार्म पर लें।</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>डेस्क वापस लें</translation>
    </message>
    <message>
        <source>Take it on a line with standing room for it.</source>
        <translation>उसे ऐसी लाइन पर लें जिस पर वह पूरी खड़ी हो सके।</translation>
    </message>
    <message>
        <source>Take line clear on the {station} panel.</source>
        <translation>{station} के ब्लॉक पैनल पर लाइन क्लियर लें।</translation>
    </message>
    <message>
        <source>Take my written advice to gate {gate}: close for {train}. Private number {number}.</source>
        <translation>मेरी लिखित सूचना फाटक {gate} पर ले जाएं: {train} के लिए फाटक बंद करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>Take off the home signal when it can be taken off.</source>
        <translation>जब होम सिगनल &apos;ऑफ&apos; किया जा सकता हो, तो उसे &apos;ऑफ&apos; करें।</translation>
    </message>
    <message>
        <source>Take off {signal} first, so that the starter shows green.</source>
        <translation>पहले {signal} को &apos;ऑफ&apos; करें, ताकि प्रस्थान सिगनल हरा हो।</translation>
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
        <source>Take over</source>
        <translation>डेस्क सौंपें</translation>
    </message>
    <message>
        <source>Take the clamp off point {point}.</source>
        <translation>कांटा {point} से क्लैम्प हटा दें।</translation>
    </message>
    <message>
        <source>Take the collar off {button}.</source>
        <translation>{button} से कॉलर हटाएं।</translation>
    </message>
    <message>
        <source>Take the collars off once the block is removed.</source>
        <translation>ब्लॉक हट जाने पर कॉलर हटाएं।</translation>
    </message>
    <message>
        <source>Take the joint out with Section joint, or keep the lines further apart.</source>
        <translation>“सेक्शन का जोड़” से जोड़ हटाएं, या लाइनों को और दूर रखें।</translation>
    </message>
    <message>
        <source>Take the key of the relay room.</source>
        <translation>रिले रूम की चाबी लीजिए।</translation>
    </message>
    <message>
        <source>Take the key out, and keep it with you.</source>
        <translation>चाबी निकालें, और अपने पास रखें।</translation>
    </message>
    <message>
        <source>Take the {token} shunting token.</source>
        <translation>यह शंटिंग टोकन लीजिए: {token}</translation>
    </message>
    <message>
        <source>Take {train} on line {line}, whatever it needs. No other will do.</source>
        <translation>{train} को लाइन {line} पर ही लें, इसके लिए जो भी करना पड़े। दूसरी लाइन नहीं चलेगी।</translation>
    </message>
    <message>
        <source>Take {train} on line {line}.</source>
        <translation>{train} को लाइन {line} पर लें।</translation>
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
        <source>Takes up the shift just before this moment. This result is kept.</source>
        <translation>पाली को इस क्षण से ठीक पहले से फिर शुरू करता है। यह परिणाम बना रहता है।</translation>
    </message>
    <message>
        <source>Taking a train off the main line</source>
        <translation>गाड़ी को मेन लाइन से हटाना</translation>
    </message>
    <message>
        <source>Taking off a calling-on signal</source>
        <translation>कॉलिंग-ऑन सिगनल &apos;ऑफ&apos; करना</translation>
    </message>
    <message>
        <source>Taking off reception signals</source>
        <translation>आगमन सिगनल &apos;ऑफ&apos; करना</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>टेलीफोन</translation>
    </message>
    <message>
        <source>Telephone cable cut</source>
        <translation>टेलीफोन केबल कटा</translation>
    </message>
    <message>
        <source>Telephone dead</source>
        <translation>टेलीफोन खराब</translation>
    </message>
    <message>
        <source>Telephone each departure.</source>
        <translation>हर प्रस्थान की सूचना टेलीफोन पर दें।</translation>
    </message>
    <message>
        <source>Telephone {party}: click the amber sentence.</source>
        <translation>{party} को टेलीफोन करें: पीले वाक्य पर क्लिक करें।</translation>
    </message>
    <message>
        <source>Tell Control at once, and arrange relief.</source>
        <translation>कंट्रोल को तुरंत बताएं, और सहायता की व्यवस्था करें।</translation>
    </message>
    <message>
        <source>Tell Control of a train that is disabled in the section.</source>
        <translation>खंड में असमर्थ हुई गाड़ी की सूचना कंट्रोल को दें।</translation>
    </message>
    <message>
        <source>Tell Control of every failure.</source>
        <translation>हर विफलता की सूचना कंट्रोल को दें।</translation>
    </message>
    <message>
        <source>Tell Control that it has failed</source>
        <translation>कंट्रोल को बताएं कि यह खराब है</translation>
    </message>
    <message>
        <source>Tell Control that it is to be disconnected</source>
        <translation>कंट्रोल को बताएं कि इसका वियोजन होना है</translation>
    </message>
    <message>
        <source>Tell Control that point {point} is to be disconnected.</source>
        <translation>कंट्रोल को बताएं कि कांटा {point} का वियोजन होना है।</translation>
    </message>
    <message>
        <source>Tell Control that {gear} has failed.</source>
        <translation>कंट्रोल को बताएं कि {gear} खराब है।</translation>
    </message>
    <message>
        <source>Tell Control that {train} is disabled.</source>
        <translation>कंट्रोल को बताएं कि {train} असमर्थ हो गई है।</translation>
    </message>
    <message>
        <source>Tell Control that {train} is overdue.</source>
        <translation>कंट्रोल को बताएं कि {train} समय बीतने पर भी नहीं पहुंची है।</translation>
    </message>
    <message>
        <source>Tell him first that it has arrived complete.</source>
        <translation>पहले उन्हें बताएं कि गाड़ी पूरी आ गई है।</translation>
    </message>
    <message>
        <source>Tell him to wait, or give him the private number of his line clear.</source>
        <translation>उसे रुकने को कहें, या उसके लाइन क्लियर का प्राइवेट नम्बर दें।</translation>
    </message>
    <message>
        <source>Tell the loco pilot first, and get his answer.</source>
        <translation>पहले लोको पायलट को बताएं, और उसका जवाब लें।</translation>
    </message>
    <message>
        <source>Tell {station} that {signal} has failed, so that he warns his trains.</source>
        <translation>{station} को बताएं कि {signal} खराब है, ताकि वे अपनी गाड़ियों को चेतावनी दें।</translation>
    </message>
    <message>
        <source>Tell {station} that {train} has arrived complete.</source>
        <translation>{station} को बताएं कि {train} पूरी आ गई है।</translation>
    </message>
    <message>
        <source>Tell {station} that {train} has left.</source>
        <translation>{station} को बताएं कि {train} रवाना हो गई है।</translation>
    </message>
    <message>
        <source>Tell {station} that {train} is overdue.</source>
        <translation>{station} को बताएं कि {train} समय बीतने पर भी नहीं पहुंची है।</translation>
    </message>
    <message>
        <source>Termination remade and signal tested</source>
        <translation>टर्मिनेशन दोबारा बनाकर सिगनल की जांच की</translation>
    </message>
    <message>
        <source>Test point {point}: work it both ways, and watch its indication.</source>
        <translation>कांटा {point} की जांच करें: उसे दोनों ओर चलाएं, और उसका इंडिकेशन देखें।</translation>
    </message>
    <message>
        <source>Test the points before you set a route over them.</source>
        <translation>कांटों पर रूट सेट करने से पहले उनकी जांच करें।</translation>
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
        <source>Testing points</source>
        <translation>कांटों की जांच</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>पाठ</translation>
    </message>
    <message>
        <source>That comes before the authority.</source>
        <translation>यह काम प्राधिकार देने से पहले होता है।</translation>
    </message>
    <message>
        <source>That is how we are working already.</source>
        <translation>हम पहले से इसी तरह संचालन कर रहे हैं।</translation>
    </message>
    <message>
        <source>That is no part of the working between our stations.</source>
        <translation>यह हमारे स्टेशनों के बीच की संचालन पद्धति में नहीं आता।</translation>
    </message>
    <message>
        <source>That is not the notice that I am waiting for, or it has no time or signature.</source>
        <translation>यह वह सूचना नहीं है जिसका मुझे इंतजार है, या इसमें समय या हस्ताक्षर नहीं हैं।</translation>
    </message>
    <message>
        <source>That is not this step, so nothing has been done. Read the lesson&apos;s card again.</source>
        <translation>इस चरण में यह नहीं करना है, इसलिए कुछ नहीं बदला। पाठ का निर्देश फिर पढ़ें।</translation>
    </message>
    <message>
        <source>That is not what is there. Look again.</source>
        <translation>वहां ऐसा नहीं है। फिर से देखें।</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>सही उत्तर।</translation>
    </message>
    <message>
        <source>that is so already</source>
        <translation>ऐसा पहले से है</translation>
    </message>
    <message>
        <source>that is the instructor&apos;s command</source>
        <translation>यह प्रशिक्षक की कमांड है</translation>
    </message>
    <message>
        <source>That is the private number that you gave me last. Give me the next.</source>
        <translation>यह प्राइवेट नम्बर आप पिछली बार दे चुके हैं। अगला दें।</translation>
    </message>
    <message>
        <source>that is worked only in absolute block</source>
        <translation>यह केवल पूर्ण ब्लॉक में होता है</translation>
    </message>
    <message>
        <source>That shift cannot be begun again</source>
        <translation>वह पाली नए सिरे से शुरू नहीं की जा सकती</translation>
    </message>
    <message>
        <source>That shift cannot be taken up</source>
        <translation>वह पाली फिर शुरू नहीं की जा सकती</translation>
    </message>
    <message>
        <source>That takes a second loco pilot&apos;s report, with no train in the section.</source>
        <translation>इसके लिए दूसरे लोको पायलट की भी सूचना चाहिए, और खंड में कोई गाड़ी नहीं होनी चाहिए।</translation>
    </message>
    <message>
        <source>That would be off the grid. Select everything, and move it right or down first.</source>
        <translation>यह ग्रिड से बाहर चला जाएगा। पहले सब कुछ चुनकर दाएं या नीचे खिसकाएं।</translation>
    </message>
    <message>
        <source>The A marker of {signal} did not suit the weather.</source>
        <translation>{signal} का &apos;A&apos; मार्कर मौसम के अनुरूप नहीं था।</translation>
    </message>
    <message>
        <source>The absolute block system</source>
        <translation>पूर्ण ब्लॉक पद्धति</translation>
    </message>
    <message>
        <source>The arrival of {train} was not reported.</source>
        <translation>{train} के आगमन की सूचना नहीं दी गई।</translation>
    </message>
    <message>
        <source>the automatic block clause</source>
        <translation>स्वचालित ब्लॉक वाला उपबंध</translation>
    </message>
    <message>
        <source>The automatic signals between us have all failed. I am holding my trains.</source>
        <translation>हमारे बीच के सभी स्वचालित सिगनल खराब हो गए हैं। मैं अपनी गाड़ियां रोक रहा हूं।</translation>
    </message>
    <message>
        <source>The axle counter had not failed.</source>
        <translation>एक्सल काउंटर खराब नहीं हुआ था।</translation>
    </message>
    <message>
        <source>The axle counter may be right, and a vehicle still in the section.</source>
        <translation>हो सकता है एक्सल काउंटर सही हो, और कोई वाहन अब भी सेक्शन में हो।</translation>
    </message>
    <message>
        <source>The axle counter of {track} was not reset.</source>
        <translation>{track} का एक्सल काउंटर रीसेट नहीं किया गया।</translation>
    </message>
    <message>
        <source>The backup is restored. The earlier records are kept in {file}.</source>
        <translation>बैकअप बहाल हो गया है। पहले के रिकार्ड {file} में रखे हैं।</translation>
    </message>
    <message>
        <source>The battery lasts, s</source>
        <translation>बैटरी की अवधि, से.</translation>
    </message>
    <message>
        <source>The bell plunger</source>
        <translation>घंटी का प्लंजर</translation>
    </message>
    <message>
        <source>The block instrument has gone dead, and nobody rings.</source>
        <translation>ब्लॉक यंत्र ठप हो गया है, और किसी की घंटी नहीं आ रही।</translation>
    </message>
    <message>
        <source>the block instrument is dead</source>
        <translation>ब्लॉक यंत्र बंद पड़ा है</translation>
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
        <source>The block is removed.</source>
        <translation>ब्लॉक हटा दिया गया है।</translation>
    </message>
    <message>
        <source>The block on line {line} is removed. Private number {number}.</source>
        <translation>लाइन {line} का ब्लॉक हटा दिया गया है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>The block on line {line} was not removed.</source>
        <translation>लाइन {line} का ब्लॉक नहीं हटाया गया।</translation>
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
        <source>The booms are not down</source>
        <translation>बूम नीचे नहीं हैं</translation>
    </message>
    <message>
        <source>the box for right or wrong line</source>
        <translation>सही या गलत लाइन का खाना</translation>
    </message>
    <message>
        <source>The bracket is empty</source>
        <translation>ब्रैकेट खाली है</translation>
    </message>
    <message>
        <source>The breakdown is cleared. Automatic working is resumed.</source>
        <translation>असमर्थ गाड़ी हट गई है। स्वचालित संचालन बहाल हो गया है।</translation>
    </message>
    <message>
        <source>The button {button} has stuck down. Pull it up.</source>
        <translation>बटन {button} दबा हुआ अटक गया है। उसे ऊपर खींचें।</translation>
    </message>
    <message>
        <source>the button {button} is stuck down; pull it up first</source>
        <translation>बटन {button} दबा हुआ अटक गया है; पहले उसे ऊपर खींचें</translation>
    </message>
    <message>
        <source>The button {button} was left stuck down.</source>
        <translation>बटन {button} दबा हुआ अटका छोड़ दिया गया।</translation>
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
        <source>The buzzer of the {station} instrument was left sounding.</source>
        <translation>{station} के यंत्र का बजर बजता छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>The calling-on signal</source>
        <translation>कॉलिंग-ऑन सिगनल</translation>
    </message>
    <message>
        <source>The calling-on signal proves less than the home signal does.</source>
        <translation>कॉलिंग-ऑन सिगनल होम सिगनल से कम बातें सिद्ध करता है।</translation>
    </message>
    <message>
        <source>The cancellation of {route} has stopped: the route reads occupied.</source>
        <translation>{route} का रद्द होना रुक गया: रूट घिरा दिख रहा है।</translation>
    </message>
    <message>
        <source>The caution order of {train} gave a wrong km or speed.</source>
        <translation>{train} के सतर्कता आदेश में कि.मी. या गति गलत थी।</translation>
    </message>
    <message>
        <source>The chart cannot be read</source>
        <translation>चार्ट पढ़ा नहीं जा सकता</translation>
    </message>
    <message>
        <source>the chart has more than the limit of 2,000 routes</source>
        <translation>चार्ट में 2,000 की सीमा से अधिक रूट हैं</translation>
    </message>
    <message>
        <source>The check did not finish, so it proves nothing about the rest.</source>
        <translation>जांच पूरी नहीं हुई, इसलिए बाकी हिस्से के बारे में इससे कुछ सिद्ध नहीं होता।</translation>
    </message>
    <message>
        <source>The check was stopped before its end.</source>
        <translation>जांच पूरी होने से पहले रोक दी गई।</translation>
    </message>
    <message>
        <source>The clamp is off point {point}.</source>
        <translation>कांटा {point} से क्लैम्प हटा दिया है।</translation>
    </message>
    <message>
        <source>The clamp was left on point {point}.</source>
        <translation>कांटा {point} पर क्लैम्प लगा छोड़ दिया गया।</translation>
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
        <source>The counter register must be kept up to date with the reading of every counter.</source>
        <translation>काउंटर पंजिका को हर काउंटर की रीडिंग के अनुसार अद्यतन रखना चाहिए।</translation>
    </message>
    <message>
        <source>The counter {counter} has stepped. Enter its reading.</source>
        <translation>काउंटर {counter} आगे बढ़ा है। उसकी रीडिंग दर्ज करें।</translation>
    </message>
    <message>
        <source>The counter {counter} stepped, and was not entered.</source>
        <translation>काउंटर {counter} आगे बढ़ा, पर दर्ज नहीं किया गया।</translation>
    </message>
    <message>
        <source>The counters</source>
        <translation>पैनल के काउंटर</translation>
    </message>
    <message>
        <source>The crank handle is back. Lock it in: its button with GBRN.</source>
        <translation>क्रैंक हैंडल वापस रख दिया है। उसे लॉक करें: GBRN के साथ उसका बटन।</translation>
    </message>
    <message>
        <source>The crank handle register</source>
        <translation>क्रैंक हैंडल पंजिका</translation>
    </message>
    <message>
        <source>The crew of {train} gave no all-right signal.</source>
        <translation>{train} के कर्मीदल ने ऑल-राइट सिगनल नहीं दिया।</translation>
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
        <source>the date</source>
        <translation>दिनांक</translation>
    </message>
    <message>
        <source>The departure signals</source>
        <translation>प्रस्थान के सिगनल</translation>
    </message>
    <message>
        <source>the description of {signal}</source>
        <translation>{signal} का विवरण</translation>
    </message>
    <message>
        <source>The desk cannot be opened</source>
        <translation>डेस्क खुल नहीं सकती</translation>
    </message>
    <message>
        <source>The details are in {file}.</source>
        <translation>ब्योरा {file} में है।</translation>
    </message>
    <message>
        <source>The diagram was not saved. {why}</source>
        <translation>आरेख सेव नहीं हुआ। {why}</translation>
    </message>
    <message>
        <source>the direction</source>
        <translation>दिशा</translation>
    </message>
    <message>
        <source>The direction of traffic has failed. I am holding my trains.</source>
        <translation>यातायात की दिशा की व्यवस्था खराब हो गई है। मैं अपनी गाड़ियां रोक रहा हूं।</translation>
    </message>
    <message>
        <source>the direction of traffic is not set toward {station}</source>
        <translation>यातायात की दिशा {station} की ओर सेट नहीं है</translation>
    </message>
    <message>
        <source>The direction of traffic is set from {station}.</source>
        <translation>यातायात की दिशा {station} से इस स्टेशन की ओर सेट है।</translation>
    </message>
    <message>
        <source>The direction of traffic is set toward {station}.</source>
        <translation>यातायात की दिशा {station} की ओर सेट है।</translation>
    </message>
    <message>
        <source>The direction of traffic to {station} cannot be set. Tell Control.</source>
        <translation>{station} की ओर यातायात की दिशा सेट नहीं हो पा रही है। कंट्रोल को बताएं।</translation>
    </message>
    <message>
        <source>the direction of traffic will not set</source>
        <translation>यातायात की दिशा सेट नहीं हो रही</translation>
    </message>
    <message>
        <source>The disk is full, so nothing more can be saved in {file}. Earlier records are safe.</source>
        <translation>डिस्क भर गई है, इसलिए {file} में और कुछ सेव नहीं हो सकता। पहले के रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>The disk that holds {file} is full, faulty or no longer there. Earlier records are safe.</source>
        <translation>जिस डिस्क पर {file} है, वह भर गई है, खराब है या अब लगी नहीं है। पहले के रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>The drawing has no problems. Choose Check to try its locking, or Rehearse to work it.</source>
        <translation>आरेख में कोई समस्या नहीं है। लॉकिंग परखने के लिए &apos;जांच&apos; चुनें, या काम करके देखने के लिए &apos;चलाकर देखें&apos;।</translation>
    </message>
    <message>
        <source>The drill cannot be opened</source>
        <translation>अभ्यास खोला नहीं जा सकता</translation>
    </message>
    <message>
        <source>The drill is not over. Whatever is still to be done will be marked as left undone.</source>
        <translation>अभ्यास अभी पूरा नहीं हुआ है। जो काम बाकी है, उसे छूटा हुआ मानकर अंक दिए जाएंगे।</translation>
    </message>
    <message>
        <source>the drill is over</source>
        <translation>अभ्यास समाप्त हो गया है</translation>
    </message>
    <message>
        <source>The drill was ended at {time}. The rest ran with nobody at the desk.</source>
        <translation>अभ्यास {time} पर समाप्त किया गया। बाकी हिस्सा डेस्क पर किसी के बिना चला।</translation>
    </message>
    <message>
        <source>The drill will hold the trains offered so far, and all that you have set, each at its time.</source>
        <translation>अभ्यास में अब तक भेजी गई गाड़ियां और आपका सेट किया हुआ सब कुछ, अपने-अपने समय पर रहेगा।</translation>
    </message>
    <message>
        <source>The editor stopped while {station} had changes that were not saved.</source>
        <translation>एडिटर बंद हो गया था, और {station} के कुछ बदलाव सेव नहीं हुए थे।</translation>
    </message>
    <message>
        <source>The emergency button frees points that the red strip may be holding for a real vehicle.</source>
        <translation>आपात बटन उन कांटों को मुक्त करता है जिन्हें लाल पट्टी शायद किसी असली वाहन के कारण रोके हुए है।</translation>
    </message>
    <message>
        <source>The engine is attached, and the brakes are tested.</source>
        <translation>इंजन जुड़ गया है, और ब्रेक की जांच हो गई है।</translation>
    </message>
    <message>
        <source>The engine is off, and the guard has secured the vehicles.</source>
        <translation>इंजन कट गया है, और गार्ड ने वाहनों को सुरक्षित कर दिया है।</translation>
    </message>
    <message>
        <source>The engine of {train} failed.</source>
        <translation>{train} का इंजन खराब हो गया।</translation>
    </message>
    <message>
        <source>The engineers are going on to line {line}. Private number {number}.</source>
        <translation>इंजीनियरिंग कर्मचारी लाइन {line} पर जा रहे हैं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>The engineers have finished, and line {line} is fit.</source>
        <translation>इंजीनियरिंग कर्मचारियों का काम पूरा हो गया है, और लाइन {line} फिट है।</translation>
    </message>
    <message>
        <source>The engineers need a line</source>
        <translation>इंजीनियरिंग कर्मचारियों को लाइन चाहिए</translation>
    </message>
    <message>
        <source>The engineers need line</source>
        <translation>इंजीनियरिंग कर्मचारियों को यह लाइन चाहिए</translation>
    </message>
    <message>
        <source>The engineers need line {line}</source>
        <translation>इंजीनियरिंग कर्मचारियों को लाइन {line} चाहिए</translation>
    </message>
    <message>
        <source>The engineers need line {line}. Block it as soon as it is clear.</source>
        <translation>इंजीनियरिंग कर्मचारियों को लाइन {line} चाहिए। साफ होते ही उसे ब्लॉक करें।</translation>
    </message>
    <message>
        <source>The engineers were still on line {line}. Wait for word that it is fit.</source>
        <translation>इंजीनियरिंग कर्मचारी अभी लाइन {line} पर थे। लाइन फिट होने की सूचना की प्रतीक्षा करें।</translation>
    </message>
    <message>
        <source>The entry comes first.</source>
        <translation>प्रविष्टि पहले की जाती है।</translation>
    </message>
    <message>
        <source>The entry for {gear} was left open.</source>
        <translation>{gear} की प्रविष्टि खुली छोड़ दी गई।</translation>
    </message>
    <message>
        <source>The entry stays open until it has: {columns}.</source>
        <translation>इनके भरने तक प्रविष्टि खुली रहेगी: {columns}।</translation>
    </message>
    <message>
        <source>The examiner found nothing wrong.</source>
        <translation>परीक्षक को कोई गलती नहीं मिली।</translation>
    </message>
    <message>
        <source>The failed instrument to {station} was not suspended.</source>
        <translation>{station} की ओर के खराब यंत्र को निलंबित नहीं किया गया।</translation>
    </message>
    <message>
        <source>The failure of {gear} was not entered.</source>
        <translation>{gear} की विफलता दर्ज नहीं की गई।</translation>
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
        <source>The first train proves the line for the rest, and must be held to the low speed.</source>
        <translation>पहली गाड़ी बाकी गाड़ियों के लिए लाइन को परखती है, इसलिए उसे कम गति पर ही चलना चाहिए।</translation>
    </message>
    <message>
        <source>The fog has lifted.</source>
        <translation>कोहरा छंट गया है।</translation>
    </message>
    <message>
        <source>The fog has lifted. Call the fog signalmen in.</source>
        <translation>कोहरा छंट गया है। फॉग सिगनलमैनों को वापस बुलाएं।</translation>
    </message>
    <message>
        <source>The fog has lifted. The A marker of {signal} is lit again.</source>
        <translation>कोहरा छंट गया है। {signal} का &apos;A&apos; मार्कर फिर जल रहा है।</translation>
    </message>
    <message>
        <source>The fog has lifted: light the A marker of {signal} again.</source>
        <translation>कोहरा छंट गया है: {signal} का &apos;A&apos; मार्कर फिर जलाएं।</translation>
    </message>
    <message>
        <source>The fog lifts</source>
        <translation>कोहरा छंट जाता है</translation>
    </message>
    <message>
        <source>The fog signalmen are at their posts, 270 m outside the home signals, with {count} detonators.</source>
        <translation>फॉग सिगनलमैन {count} पटाखों के साथ होम सिगनलों से 270 मी. बाहर अपनी जगह पर हैं।</translation>
    </message>
    <message>
        <source>The fog signalmen are in. Detonators used: {count}.</source>
        <translation>फॉग सिगनलमैन लौट आए हैं। प्रयोग हुए पटाखे: {count}</translation>
    </message>
    <message>
        <source>The fog signalmen were left out in clear weather.</source>
        <translation>मौसम साफ होने पर भी फॉग सिगनलमैन वापस नहीं बुलाए गए।</translation>
    </message>
    <message>
        <source>the folder holds two timetables, {names}; keep one</source>
        <translation>फोल्डर में दो समय-सारणियां हैं, {names}; एक ही रखें</translation>
    </message>
    <message>
        <source>The form that was due, filled in from the panel as it then stood</source>
        <translation>जो फार्म देना था, उस समय के पैनल के अनुसार भरा हुआ</translation>
    </message>
    <message>
        <source>the forms of {case} must end with {form}</source>
        <translation>{case} के फार्मों में अंतिम {form} होना चाहिए</translation>
    </message>
    <message>
        <source>the formula in {cell} has no result; open the workbook and save it again</source>
        <translation>{cell} के फार्मूले का कोई परिणाम नहीं है; वर्कबुक खोलकर फिर सेव करें</translation>
    </message>
    <message>
        <source>The gateman has opened behind the train, and does not expect it back.</source>
        <translation>फाटकवाला गाड़ी के पीछे फाटक खोल चुका है, और उसे गाड़ी के लौटने की आशा नहीं है।</translation>
    </message>
    <message>
        <source>The gateman of {gate} has your written advice.</source>
        <translation>फाटक {gate} के फाटकवाले को आपकी लिखित सूचना मिल गई है।</translation>
    </message>
    <message>
        <source>the gateman&apos;s private number</source>
        <translation>फाटकवाले का प्राइवेट नम्बर</translation>
    </message>
    <message>
        <source>the gates</source>
        <translation>फाटक</translation>
    </message>
    <message>
        <source>The gates are normally open to road traffic. Each is worked by its gateman, who has a telephone to the Station Master.</source>
        <translation>फाटक सामान्यतः सड़क यातायात के लिए खुले रहते हैं। हर फाटक को उसका फाटकवाला चलाता है, जिसके पास स्टेशन मास्टर से बात करने का टेलीफोन होता है।</translation>
    </message>
    <message>
        <source>the gates in the row of {signal}</source>
        <translation>{signal} की पंक्ति में फाटक</translation>
    </message>
    <message>
        <source>the gates in the section</source>
        <translation>खंड के फाटक</translation>
    </message>
    <message>
        <source>the gear</source>
        <translation>उपकरण</translation>
    </message>
    <message>
        <source>The generator is running.</source>
        <translation>जनरेटर चल रहा है।</translation>
    </message>
    <message>
        <source>The generator is stopped.</source>
        <translation>जनरेटर बंद है।</translation>
    </message>
    <message>
        <source>The generator was left running.</source>
        <translation>जनरेटर चलता छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>The graphics library Qt could not be loaded ({cause}). Delete the folder .venv beside run.py and start again, or install Station Master again.</source>
        <translation>ग्राफिक्स लाइब्रेरी Qt लोड नहीं हो सकी ({cause})। run.py के पास वाला फोल्डर .venv हटाकर फिर चलाएं, या Station Master दोबारा इंस्टॉल करें।</translation>
    </message>
    <message>
        <source>The grid</source>
        <translation>ग्रिड</translation>
    </message>
    <message>
        <source>The guard has protected the train: one detonator at 90 m, and two at 180 m.</source>
        <translation>गार्ड ने गाड़ी का बचाव कर दिया है: एक पटाखा 90 मी. पर, और दो 180 मी. पर।</translation>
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
        <source>The guard shows a stop hand signal to the rear. If the train cannot go on, one detonator is placed at 90 m and two more, 10 m apart, at 180 m or beyond.</source>
        <translation>गार्ड पीछे की ओर &apos;रुको&apos; हैंड सिगनल दिखाता है। गाड़ी आगे न बढ़ सके तो एक पटाखा 90 मी. पर, और दो और पटाखे, आपस में 10 मी. के अंतर से, 180 मी. पर या उससे आगे लगाए जाते हैं।</translation>
    </message>
    <message>
        <source>The guard shows green</source>
        <translation>गार्ड हरा दिखा रहा है</translation>
    </message>
    <message>
        <source>The guard shows nothing</source>
        <translation>गार्ड कुछ नहीं दिखा रहा</translation>
    </message>
    <message>
        <source>The guard will not sign: it is not made out to his train, or not signed.</source>
        <translation>गार्ड हस्ताक्षर नहीं करेगा: यह उसकी गाड़ी के लिए नहीं बना है, या इस पर हस्ताक्षर नहीं हैं।</translation>
    </message>
    <message>
        <source>The guard will not sign: it names another line.</source>
        <translation>गार्ड हस्ताक्षर नहीं करेगा: इस पर दूसरी लाइन लिखी है।</translation>
    </message>
    <message>
        <source>The handle frees his signal for a train that nobody has agreed to.</source>
        <translation>हैंडल उसके सिगनल को ऐसी गाड़ी के लिए रिलीज कर देता है जिस पर सहमति नहीं हुई।</translation>
    </message>
    <message>
        <source>the handle is locked until the train is in, and the home signal is normal</source>
        <translation>जब तक गाड़ी अंदर न आ जाए और होम सिगनल नॉर्मल न हो जाए, हैंडल लॉक रहता है</translation>
    </message>
    <message>
        <source>the handle is locked until {station} frees it for that position</source>
        <translation>जब तक {station} उस स्थिति के लिए रिलीज न दे, हैंडल लॉक रहेगा</translation>
    </message>
    <message>
        <source>the handle must go back to line closed first</source>
        <translation>पहले हैंडल को वापस &apos;लाइन क्लोज्ड&apos; पर लाना होगा</translation>
    </message>
    <message>
        <source>The handle turns only while the other end holds PB2 and the needle swings.</source>
        <translation>हैंडल तभी घूमता है जब दूसरे छोर ने PB2 दबा रखा हो और सुई झुकी हो।</translation>
    </message>
    <message>
        <source>The home needs the line clear to 120 m beyond the starter, or to a sand hump. The last stop signal needs the direction of traffic, and the line clear to the next signal, with 180 m more if that one is manual.</source>
        <translation>होम सिगनल के लिए लाइन प्रस्थान सिगनल से 120 मी. आगे तक, या सैंड हम्प तक साफ होनी चाहिए। अंतिम रोक सिगनल के लिए यातायात की दिशा सेट होनी चाहिए और लाइन अगले सिगनल तक साफ होनी चाहिए; वह सिगनल हस्तचालित हो तो उससे 180 मी. और आगे तक।</translation>
    </message>
    <message>
        <source>The home signal of {station} is defective</source>
        <translation>{station} का होम सिगनल खराब है</translation>
    </message>
    <message>
        <source>The home signal will not clear</source>
        <translation>होम सिगनल &apos;ऑफ&apos; नहीं हो रहा</translation>
    </message>
    <message>
        <source>The icon could not be made: {cause}.</source>
        <translation>आइकन नहीं बन सका: {cause}।</translation>
    </message>
    <message>
        <source>The instructor arranged line clear from {station}.</source>
        <translation>प्रशिक्षक ने {station} से लाइन क्लियर दिलवाया।</translation>
    </message>
    <message>
        <source>The instructor changed the weather or the light.</source>
        <translation>प्रशिक्षक ने मौसम या दिन-रात बदला।</translation>
    </message>
    <message>
        <source>The instructor failed {gear}.</source>
        <translation>प्रशिक्षक ने {gear} में खराबी डाली।</translation>
    </message>
    <message>
        <source>The instructor had the staff make a request.</source>
        <translation>प्रशिक्षक ने कर्मचारियों से एक मांग करवाई।</translation>
    </message>
    <message>
        <source>The instructor lifted the vehicle off {track}.</source>
        <translation>प्रशिक्षक ने {track} से वाहन हटाया।</translation>
    </message>
    <message>
        <source>The instructor put {gear} right.</source>
        <translation>प्रशिक्षक ने {gear} की खराबी हटाई।</translation>
    </message>
    <message>
        <source>The instructor sent {train}.</source>
        <translation>प्रशिक्षक ने {train} भेजी।</translation>
    </message>
    <message>
        <source>The instructor set trouble for {train}.</source>
        <translation>प्रशिक्षक ने {train} में गड़बड़ी डाली।</translation>
    </message>
    <message>
        <source>The instructor stood a vehicle on {track}.</source>
        <translation>प्रशिक्षक ने {track} पर वाहन खड़ा किया।</translation>
    </message>
    <message>
        <source>The instructor took {train} away.</source>
        <translation>प्रशिक्षक ने {train} हटाई।</translation>
    </message>
    <message>
        <source>The instructor worked gate {gate}.</source>
        <translation>प्रशिक्षक ने फाटक {gate} चलाया।</translation>
    </message>
    <message>
        <source>the instructor&apos;s desk was open</source>
        <translation>प्रशिक्षक की डेस्क खुली थी</translation>
    </message>
    <message>
        <source>The interlocking knows nothing of a paper, and will signal another train across its road.</source>
        <translation>इंटरलॉकिंग को फार्म का पता नहीं होता, और वह उसके मार्ग को काटती दूसरी गाड़ी को सिगनल दे देगी।</translation>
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
        <source>The key of point {point} can be had with {signal} off.</source>
        <translation>{signal} के &apos;ऑफ&apos; रहते कांटा {point} की चाबी मिल सकती है।</translation>
    </message>
    <message>
        <source>the kind of train</source>
        <translation>गाड़ी का प्रकार</translation>
    </message>
    <message>
        <source>The king knob</source>
        <translation>किंग नॉब</translation>
    </message>
    <message>
        <source>the km of a restriction</source>
        <translation>गति प्रतिबंध का कि.मी.</translation>
    </message>
    <message>
        <source>the km of the obstruction</source>
        <translation>अवरोध का कि.मी.</translation>
    </message>
    <message>
        <source>the km of the restriction</source>
        <translation>प्रतिबंध का कि.मी.</translation>
    </message>
    <message>
        <source>the km to stop short of</source>
        <translation>वह कि.मी. जिससे पहले रुकना है</translation>
    </message>
    <message>
        <source>the last train</source>
        <translation>पिछली गाड़ी</translation>
    </message>
    <message>
        <source>The last train arrived complete. I am co-operating; press RESET.</source>
        <translation>पिछली गाड़ी पूरी आ गई है। मैं सहयोग दे रहा हूं; RESET दबाएं।</translation>
    </message>
    <message>
        <source>The last train must have arrived complete, and the signals must be back at on behind it. The line must be clear for the prescribed distance: on a single line, to the advanced starter at that end.</source>
        <translation>पिछली गाड़ी का पूर्ण आगमन हो चुका होना चाहिए, और उसके पीछे सिगनल वापस &apos;ऑन&apos; होने चाहिए। लाइन निर्धारित दूरी तक साफ होनी चाहिए: इकहरी लाइन पर, उस सिरे के अग्रिम प्रस्थान सिगनल तक।</translation>
    </message>
    <message>
        <source>the last train&apos;s arrival</source>
        <translation>पिछली गाड़ी का आगमन</translation>
    </message>
    <message>
        <source>the last train&apos;s departure</source>
        <translation>पिछली गाड़ी का प्रस्थान</translation>
    </message>
    <message>
        <source>the last train&apos;s direction</source>
        <translation>पिछली गाड़ी की दिशा</translation>
    </message>
    <message>
        <source>The later the telephone in the order, the likelier that the wrong station answers.</source>
        <translation>क्रम में टेलीफोन जितना बाद का हो, गलत स्टेशन के उत्तर देने की आशंका उतनी अधिक है।</translation>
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
        <source>The lesson cannot be opened</source>
        <translation>पाठ खोला नहीं जा सकता</translation>
    </message>
    <message>
        <source>The lesson is over.</source>
        <translation>पाठ पूरा हुआ।</translation>
    </message>
    <message>
        <source>The light of {signal} is covered, and a stop hand signal is at its foot.</source>
        <translation>{signal} की बत्ती ढक दी है, और उसके नीचे &apos;रुको&apos; हैंड सिगनल लगा है।</translation>
    </message>
    <message>
        <source>the line</source>
        <translation>लाइन</translation>
    </message>
    <message>
        <source>The line behind it must be clear.</source>
        <translation>उसके पीछे लाइन साफ होना अनिवार्य है।</translation>
    </message>
    <message>
        <source>The line clear for {train} was not entered in {form}.</source>
        <translation>{train} का लाइन क्लियर {form} में दर्ज नहीं किया गया।</translation>
    </message>
    <message>
        <source>the line in the section</source>
        <translation>खंड की लाइन</translation>
    </message>
    <message>
        <source>The line is blocked back. I will send nothing.</source>
        <translation>लाइन ब्लॉक बैक है। मैं कुछ नहीं भेजूंगा।</translation>
    </message>
    <message>
        <source>the line is too long</source>
        <translation>पंक्ति बहुत लम्बी है</translation>
    </message>
    <message>
        <source>The line must be as clear as if the signal were off.</source>
        <translation>लाइन उतनी ही साफ होनी चाहिए जितनी सिगनल &apos;ऑफ&apos; होने पर।</translation>
    </message>
    <message>
        <source>The line must be clear up to the advanced starter.</source>
        <translation>लाइन अग्रिम प्रस्थान सिगनल तक साफ होनी चाहिए।</translation>
    </message>
    <message>
        <source>The line that the paper names is not the one that was set and proved for him.</source>
        <translation>फार्म में लिखी लाइन वह नहीं है जो उसके लिए सेट की और जांची गई थी।</translation>
    </message>
    <message>
        <source>The line to a neighbour has no track sections.</source>
        <translation>पड़ोसी स्टेशन की लाइन में ट्रैक सेक्शन नहीं होते।</translation>
    </message>
    <message>
        <source>the line to a neighbour must join the station at one end only</source>
        <translation>पड़ोसी स्टेशन की लाइन इस स्टेशन से एक ही सिरे पर जुड़नी चाहिए</translation>
    </message>
    <message>
        <source>The line to a neighbour needs two tiles of plain track.</source>
        <translation>पड़ोसी स्टेशन की लाइन के लिए सादे ट्रैक की दो टाइलें चाहिए।</translation>
    </message>
    <message>
        <source>The loco pilot acts on what is really shown to him, and you do not expect it.</source>
        <translation>लोको पायलट वही मानकर चलता है जो उसे सचमुच दिख रहा है, और आप उसके लिए तैयार नहीं होते।</translation>
    </message>
    <message>
        <source>The loco pilot cannot tell no restriction from a forgotten one.</source>
        <translation>लोको पायलट नहीं जान सकता कि कोई प्रतिबंध है ही नहीं या बताना छूट गया है।</translation>
    </message>
    <message>
        <source>The loco pilot does not know how far he may go.</source>
        <translation>लोको पायलट को पता नहीं होता कि वह कहां तक जा सकता है।</translation>
    </message>
    <message>
        <source>The loco pilot does not know which signal ahead has failed, or where he will be received.</source>
        <translation>लोको पायलट को पता नहीं होता कि आगे कौन-सा सिगनल खराब है, और उसे किस लाइन पर लिया जाएगा।</translation>
    </message>
    <message>
        <source>The loco pilot does what the paper says, and not what you meant.</source>
        <translation>लोको पायलट वही करता है जो फार्म में लिखा है, वह नहीं जो आपका आशय था।</translation>
    </message>
    <message>
        <source>The loco pilot enters the block section with no proof of line clear.</source>
        <translation>लोको पायलट लाइन क्लियर के प्रमाण के बिना ब्लॉक खंड में चला जाता है।</translation>
    </message>
    <message>
        <source>The loco pilot expects a clear line, and may not stop short of what is on it.</source>
        <translation>लोको पायलट लाइन साफ मानकर चलता है, और हो सकता है उस पर खड़े वाहन से पहले न रुक पाए।</translation>
    </message>
    <message>
        <source>The loco pilot goes on your word, and may find a train beyond the signal.</source>
        <translation>लोको पायलट आपके कहने पर बढ़ता है, और सिगनल के आगे उसे गाड़ी मिल सकती है।</translation>
    </message>
    <message>
        <source>The loco pilot has no proof that his road in is set, locked and clear.</source>
        <translation>लोको पायलट के पास प्रमाण नहीं होता कि आने का रास्ता सेट, लॉक और साफ है।</translation>
    </message>
    <message>
        <source>The loco pilot has no proof that his road out is set, locked and clear.</source>
        <translation>लोको पायलट के पास प्रमाण नहीं होता कि जाने का रास्ता सेट, लॉक और साफ है।</translation>
    </message>
    <message>
        <source>The loco pilot moves on the hand signal, whether or not the road is ready.</source>
        <translation>मार्ग तैयार हो या न हो, लोको पायलट हैंड सिगनल पर चल पड़ता है।</translation>
    </message>
    <message>
        <source>The loco pilot must hold the shunting token for that part of the station, or the Station Master&apos;s memo in its place. Shunting outside the home signal needs the line to be blocked back.</source>
        <translation>लोको पायलट के पास स्टेशन के उस हिस्से का शंटिंग टोकन, या उसके बदले स्टेशन मास्टर का मेमो होना अनिवार्य है। होम सिगनल के बाहर शंटिंग के लिए लाइन को ब्लॉक बैक करना जरूरी है।</translation>
    </message>
    <message>
        <source>The loco pilot of {train} could not act on your {form}.</source>
        <translation>{train} का लोको पायलट आपके {form} पर अमल नहीं कर सका।</translation>
    </message>
    <message>
        <source>The loco pilot reports each automatic signal that he has passed at on. The Station Master promptly tells the signal and operating officials.</source>
        <translation>लोको पायलट &apos;ऑन&apos; में पार किए हर स्वचालित सिगनल की सूचना देता है। स्टेशन मास्टर तुरंत सिगनल और परिचालन अधिकारियों को बताता है।</translation>
    </message>
    <message>
        <source>The loco pilot stops and calls the station ahead, which may authorise him to pass. If he cannot get through, he waits 5 minutes, goes on at no more than 10 km/h to the next signal, and reports it.</source>
        <translation>लोको पायलट रुककर अगले स्टेशन को फोन करता है, जो उसे सिगनल पार करने के लिए प्राधिकृत कर सकता है। संपर्क न हो सके तो वह 5 मिनट इंतजार करता है, अधिकतम 10 कि.मी./घंटा की गति से अगले सिगनल तक जाता है, और इसकी सूचना देता है।</translation>
    </message>
    <message>
        <source>The loco pilot stops, and waits one minute by day or two by night. He then goes on with great caution as far as the next stop signal, whatever that shows.</source>
        <translation>लोको पायलट रुकता है, और दिन में एक मिनट या रात में दो मिनट इंतजार करता है। फिर वह अगले रोक सिगनल तक अत्यंत सतर्कता से जाता है, चाहे वह सिगनल कुछ भी दिखा रहा हो।</translation>
    </message>
    <message>
        <source>The loco pilot stops, rings and passes it on the private number of the line clear; if he cannot get through, he waits five minutes and goes at 15 km/h. Once it is known to have failed, its two sections are worked as one, and each train leaves with a ticket.</source>
        <translation>लोको पायलट रुककर फोन करता है और लाइन क्लियर के प्राइवेट नम्बर पर इसे पार करता है; संपर्क न हो तो पांच मिनट रुककर 15 किमी/घंटा से चलता है। खराबी का पता चल जाने पर इसके दोनों खंड एक खंड की तरह चलाए जाते हैं, और हर गाड़ी टिकट लेकर जाती है।</translation>
    </message>
    <message>
        <source>The loco pilot takes the paper as proof that the section is clear.</source>
        <translation>लोको पायलट फार्म को खंड साफ होने का प्रमाण मानता है।</translation>
    </message>
    <message>
        <source>The loco pilot waits at the signal until he is waved past it.</source>
        <translation>हैंड सिगनल मिलने तक लोको पायलट सिगनल पर खड़ा रहता है।</translation>
    </message>
    <message>
        <source>The log shows nothing to copy for {gear}.</source>
        <translation>लॉग में {gear} के लिए भरने लायक कुछ नहीं है।</translation>
    </message>
    <message>
        <source>The maintainer cannot begin, or hand the point back, without your signature.</source>
        <translation>आपके हस्ताक्षर के बिना अनुरक्षक न काम शुरू कर सकता है, न कांटा लौटा सकता है।</translation>
    </message>
    <message>
        <source>The maintainer cannot do his work without the key.</source>
        <translation>चाबी के बिना अनुरक्षक अपना काम नहीं कर सकता।</translation>
    </message>
    <message>
        <source>The maintainer comes, s</source>
        <translation>अनुरक्षक का आना, से.</translation>
    </message>
    <message>
        <source>The maintainer did not get the relay room&apos;s key.</source>
        <translation>अनुरक्षक को रिले रूम की चाबी नहीं मिली।</translation>
    </message>
    <message>
        <source>The maintainer gave his memo for {gear}.</source>
        <translation>अनुरक्षक ने {gear} का मेमो दिया।</translation>
    </message>
    <message>
        <source>The maintainer got no written report of {gear}.</source>
        <translation>अनुरक्षक को {gear} की लिखित सूचना नहीं मिली।</translation>
    </message>
    <message>
        <source>The maintainer had given no notice for point {point}.</source>
        <translation>अनुरक्षक ने कांटा {point} के लिए कोई सूचना नहीं दी थी।</translation>
    </message>
    <message>
        <source>The maintainer has given his memo. Close the register&apos;s entry for {gear}.</source>
        <translation>अनुरक्षक ने मेमो दे दिया है। पंजिका में {gear} की प्रविष्टि बंद करें।</translation>
    </message>
    <message>
        <source>The maintainer mends, s</source>
        <translation>मरम्मत का समय, से.</translation>
    </message>
    <message>
        <source>The maintainer must disconnect a point</source>
        <translation>अनुरक्षक को कांटे का वियोजन करना है</translation>
    </message>
    <message>
        <source>The maintainer must disconnect point</source>
        <translation>अनुरक्षक को इस कांटे का वियोजन करना है</translation>
    </message>
    <message>
        <source>The maintainer needs the relay room</source>
        <translation>अनुरक्षक को रिले रूम में जाना है</translation>
    </message>
    <message>
        <source>The maintainer writes this</source>
        <translation>इसे अनुरक्षक लिखता है</translation>
    </message>
    <message>
        <source>The maintainer&apos;s notice for point {point} was not signed.</source>
        <translation>कांटा {point} के लिए अनुरक्षक की सूचना पर हस्ताक्षर नहीं किए गए।</translation>
    </message>
    <message>
        <source>The model Station Master does not pass the drill {drill}: {why}</source>
        <translation>आदर्श स्टेशन मास्टर अभ्यास {drill} में उत्तीर्ण नहीं होता: {why}</translation>
    </message>
    <message>
        <source>The model Station Master has filled this in.</source>
        <translation>इसे आदर्श स्टेशन मास्टर ने भरा है।</translation>
    </message>
    <message>
        <source>The model Station Master has the desk. Take it back whenever you like.</source>
        <translation>डेस्क आदर्श स्टेशन मास्टर के पास है। जब चाहें वापस ले लें।</translation>
    </message>
    <message>
        <source>the model Station Master never comes to &apos;{line}&apos;</source>
        <translation>आदर्श स्टेशन मास्टर &apos;{line}&apos; तक कभी नहीं पहुंचता</translation>
    </message>
    <message>
        <source>The model Station Master takes the next step</source>
        <translation>अगला कदम आदर्श स्टेशन मास्टर उठाता है</translation>
    </message>
    <message>
        <source>The model Station Master works the routine before it. This is not help.</source>
        <translation>उससे पहले का सामान्य काम आदर्श स्टेशन मास्टर करता है। इसे मदद नहीं गिना जाता।</translation>
    </message>
    <message>
        <source>The model Station Master works until you take the desk back</source>
        <translation>आपके डेस्क वापस लेने तक आदर्श स्टेशन मास्टर काम करता है</translation>
    </message>
    <message>
        <source>The model worked it for you. Now work it yourself.</source>
        <translation>इसे आपके लिए आदर्श स्टेशन मास्टर ने किया था। अब स्वयं करें।</translation>
    </message>
    <message>
        <source>The model&apos;s step</source>
        <translation>आदर्श स्टेशन मास्टर का कदम</translation>
    </message>
    <message>
        <source>The model: {deed}</source>
        <translation>आदर्श स्टेशन मास्टर: {deed}</translation>
    </message>
    <message>
        <source>The modified semi-automatic signal</source>
        <translation>संशोधित अर्ध-स्वचालित सिगनल</translation>
    </message>
    <message>
        <source>The modified semi-automatic signal on a single line</source>
        <translation>इकहरी लाइन पर संशोधित अर्ध-स्वचालित सिगनल</translation>
    </message>
    <message>
        <source>The mouse wheel zooms the panel, and dragging moves it.</source>
        <translation>माउस के पहिये से पैनल छोटा-बड़ा होता है, और खींचने से खिसकता है।</translation>
    </message>
    <message>
        <source>the movement</source>
        <translation>संचलन</translation>
    </message>
    <message>
        <source>the moves</source>
        <translation>शंटिंग के काम</translation>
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
        <source>The next on your sheet was {number}.</source>
        <translation>आपकी शीट पर अगला नम्बर {number} था।</translation>
    </message>
    <message>
        <source>The next Station Master, and any inquiry, cannot know what happened.</source>
        <translation>अगला स्टेशन मास्टर, और कोई भी जांच, यह नहीं जान पाएगी कि क्या हुआ था।</translation>
    </message>
    <message>
        <source>The next station&apos;s</source>
        <translation>अगले स्टेशन का</translation>
    </message>
    <message>
        <source>The next train is let into a section that is still occupied.</source>
        <translation>अगली गाड़ी ऐसे खंड में भेज दी जाती है जो अभी घिरा हुआ है।</translation>
    </message>
    <message>
        <source>The next train is the first to find out whether the point was damaged.</source>
        <translation>कांटा क्षतिग्रस्त हुआ या नहीं, इसका पता सबसे पहले अगली गाड़ी को चलता है।</translation>
    </message>
    <message>
        <source>The next train waits for that.</source>
        <translation>अगली गाड़ी इसी का इंतजार करती है।</translation>
    </message>
    <message>
        <source>the obstructed line</source>
        <translation>अवरुद्ध लाइन</translation>
    </message>
    <message>
        <source>The one failure of {gear} is entered twice.</source>
        <translation>{gear} की एक ही खराबी दो बार दर्ज है।</translation>
    </message>
    <message>
        <source>The order of telephones</source>
        <translation>टेलीफोनों का क्रम</translation>
    </message>
    <message>
        <source>The order of {train} does not go far enough. Bring it back, and begin again.</source>
        <translation>{train} का आदेश पर्याप्त दूर तक का नहीं है। उसे वापस लाएं, और फिर से शुरू करें।</translation>
    </message>
    <message>
        <source>the other station</source>
        <translation>दूसरा स्टेशन</translation>
    </message>
    <message>
        <source>The other Station Master may not be at his instrument to hear you.</source>
        <translation>हो सकता है दूसरे स्टेशन मास्टर आपकी बात सुनने के लिए यंत्र पर न हों।</translation>
    </message>
    <message>
        <source>The other stations go on sending trains toward vehicles that may be on the line.</source>
        <translation>दूसरे स्टेशन उन वाहनों की ओर गाड़ियां भेजते रहते हैं जो लाइन पर छूटे हो सकते हैं।</translation>
    </message>
    <message>
        <source>the overlap beyond {signal} is {length} m long; it must be at least {needed} m</source>
        <translation>{signal} के आगे का ओवरलैप {length} मी. लंबा है; यह कम से कम {needed} मी. होना चाहिए</translation>
    </message>
    <message>
        <source>The overlap of {route} has stayed locked. Free it.</source>
        <translation>{route} का ओवरलैप लॉक रह गया है। उसे रिलीज करें।</translation>
    </message>
    <message>
        <source>The panel</source>
        <translation>पैनल</translation>
    </message>
    <message>
        <source>The panel shows a blocked line as clear, and nothing reminds you.</source>
        <translation>पैनल ब्लॉक लाइन को भी साफ दिखाता है, और आपको याद दिलाने वाला कुछ नहीं रहता।</translation>
    </message>
    <message>
        <source>The panel was left unlocked in automatic working.</source>
        <translation>स्वचालित संचालन में पैनल बिना लॉक किए छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>The paragraph number is that of {station}.</source>
        <translation>पैरा संख्या {station} की है।</translation>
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
        <source>the points</source>
        <translation>कांटे</translation>
    </message>
    <message>
        <source>The points are set and locked first. The loco pilot then gets written permission to start, T/511.</source>
        <translation>पहले कांटे सेट और लॉक किए जाते हैं। उसके बाद लोको पायलट को प्रस्थान की लिखित अनुमति T/511 दी जाती है।</translation>
    </message>
    <message>
        <source>The points are set with the crank handle, as the station&apos;s working rules describe.</source>
        <translation>कांटे क्रैंक हैंडल से सेट किए जाते हैं, जैसा स्टेशन संचालन नियमों में बताया गया है।</translation>
    </message>
    <message>
        <source>The points beyond {signal} were not set for any route.</source>
        <translation>{signal} के आगे के कांटे किसी भी रूट के लिए सेट नहीं थे।</translation>
    </message>
    <message>
        <source>The points from {signal} were left set for line {line}, where {train} stood.</source>
        <translation>{signal} से आगे के कांटे लाइन {line} के लिए ही सेट छोड़ दिए गए, जिस पर {train} खड़ी थी।</translation>
    </message>
    <message>
        <source>The points from {signal} were left set for the blocked line.</source>
        <translation>{signal} से आगे के कांटे ब्लॉक की गई लाइन के लिए ही सेट छोड़ दिए गए।</translation>
    </message>
    <message>
        <source>The points lead {owner} to the end of the track.</source>
        <translation>कांटे {owner} का मार्ग ट्रैक के आखिरी सिरे की ओर ले जाते हैं।</translation>
    </message>
    <message>
        <source>The pointsman may reach the points before the train does.</source>
        <translation>कांटावाला गाड़ी से पहले कांटों पर पहुंच सकता है।</translation>
    </message>
    <message>
        <source>The pointsman reports gear</source>
        <translation>कांटावाला उपकरण की खराबी बताता है</translation>
    </message>
    <message>
        <source>The power fails</source>
        <translation>बिजली चली जाती है</translation>
    </message>
    <message>
        <source>The power supply</source>
        <translation>बिजली की सप्लाई</translation>
    </message>
    <message>
        <source>the private number</source>
        <translation>प्राइवेट नम्बर</translation>
    </message>
    <message>
        <source>The private number comes first.</source>
        <translation>पहले प्राइवेट नम्बर दिया जाता है।</translation>
    </message>
    <message>
        <source>The private number is the loco pilot&apos;s only proof that the section ahead is his.</source>
        <translation>प्राइवेट नम्बर ही लोको पायलट के पास प्रमाण है कि आगे का खंड उसका है।</translation>
    </message>
    <message>
        <source>The procedure for a total interruption of communication applies. On a single line, an engine is sent on T/B 602 to open communication.</source>
        <translation>संचार पूरी तरह भंग होने की कार्यविधि लागू होती है। इकहरी लाइन पर संचार खोलने के लिए T/B 602 देकर एक इंजन भेजा जाता है।</translation>
    </message>
    <message>
        <source>The program has changed since this shift was worked, and would now run it differently. You can read its log, registers and forms. All records are kept.</source>
        <translation>इस पाली के बाद प्रोग्राम बदल गया है, और अब यह पाली पहले जैसी नहीं चलेगी। आप इसका लॉग, पंजिकाएं और फार्म पढ़ सकते हैं। सभी रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>the railway</source>
        <translation>रेलवे</translation>
    </message>
    <message>
        <source>The rake of {train} has been taken away.</source>
        <translation>{train} का रेक हटा लिया गया है।</translation>
    </message>
    <message>
        <source>The rake of {train} is stabled and secured.</source>
        <translation>{train} का रेक स्टेबल करके सुरक्षित कर दिया गया है।</translation>
    </message>
    <message>
        <source>The rake of {train} was given up.</source>
        <translation>{train} का रेक सौंप दिया गया।</translation>
    </message>
    <message>
        <source>the reason</source>
        <translation>कारण</translation>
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
        <source>The records hold no result number {number}.</source>
        <translation>रिकार्ड में परिणाम संख्या {number} नहीं है।</translation>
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
        <source>The register shows a repair that nobody has made.</source>
        <translation>पंजिका में ऐसी मरम्मत दिखती है जो किसी ने नहीं की।</translation>
    </message>
    <message>
        <source>The register shows as safe what is still in somebody&apos;s hands.</source>
        <translation>जो चीज अब भी किसी के हाथ में है, पंजिका उसे सुरक्षित दिखाती है।</translation>
    </message>
    <message>
        <source>The register shows the relay room&apos;s key as given to “{who}”.</source>
        <translation>पंजिका के अनुसार रिले रूम की चाबी “{who}” को दी गई।</translation>
    </message>
    <message>
        <source>The relay room is locked again. Here is your key.</source>
        <translation>रिले रूम फिर लॉक कर दिया है। यह रही आपकी चाबी।</translation>
    </message>
    <message>
        <source>The relay room&apos;s key</source>
        <translation>रिले रूम की चाबी</translation>
    </message>
    <message>
        <source>The release that stored this result did not keep the right form.</source>
        <translation>यह परिणाम जिस संस्करण का है, उसमें सही फार्म नहीं रखा जाता था।</translation>
    </message>
    <message>
        <source>The release that stored this result did not note the duties done well.</source>
        <translation>यह परिणाम जिस संस्करण का है, उसमें सही किए गए काम दर्ज नहीं होते थे।</translation>
    </message>
    <message>
        <source>The release that stored this result did not record the block instruments.</source>
        <translation>यह परिणाम जिस संस्करण का है, उसमें ब्लॉक यंत्र रिकार्ड नहीं होते थे।</translation>
    </message>
    <message>
        <source>the relief already sent</source>
        <translation>पहले भेजी गई सहायता</translation>
    </message>
    <message>
        <source>The reliever comes</source>
        <translation>रिलीवर आता है</translation>
    </message>
    <message>
        <source>The reliever comes to take charge</source>
        <translation>रिलीवर चार्ज लेने आता है</translation>
    </message>
    <message>
        <source>The replay of this result is damaged.</source>
        <translation>इस परिणाम का रीप्ले खराब हो गया है।</translation>
    </message>
    <message>
        <source>The restriction toward {station} is lifted.</source>
        <translation>{station} की ओर का प्रतिबंध हटा लिया गया है।</translation>
    </message>
    <message>
        <source>the reverse legs of its two ends do not lead to each other</source>
        <translation>इसके दोनों सिरों के रिवर्स मार्ग आपस में नहीं मिलते</translation>
    </message>
    <message>
        <source>The road must be clear as far as the line that it is to enter.</source>
        <translation>जिस लाइन में गाड़ी को जाना है, वहां तक रास्ता साफ होना चाहिए।</translation>
    </message>
    <message>
        <source>The room has two locks, the Station Master&apos;s and the signal staff&apos;s. The key is entered in its register before it is given out, and again, with both signatures, when it comes back.</source>
        <translation>रूम में दो ताले होते हैं, एक स्टेशन मास्टर का और एक सिगनल कर्मचारियों का। चाबी देने से पहले उसकी पंजिका में प्रविष्टि की जाती है, और वापस आने पर दोनों के हस्ताक्षर के साथ फिर से।</translation>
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
        <source>The route indicator is lit for {route}.</source>
        <translation>रूट इंडिकेटर {route} के लिए जल रहा है।</translation>
    </message>
    <message>
        <source>The route {route} has not set: a point did not go over.</source>
        <translation>रूट {route} सेट नहीं हुआ: कोई कांटा पूरा नहीं चला।</translation>
    </message>
    <message>
        <source>The route {route} has stayed locked behind the train. Free its next section.</source>
        <translation>गाड़ी के पीछे रूट {route} लॉक रह गया है। उसका अगला सेक्शन रिलीज करें।</translation>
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
        <source>the route {route} is still locked; put {signal} back, and cancel it with EUUYN first</source>
        <translation>रूट {route} अभी लॉक है; पहले {signal} को &apos;ऑन&apos; करें और EUUYN से रूट रद्द करें</translation>
    </message>
    <message>
        <source>the route {route} leaves line {line} the other way</source>
        <translation>लाइन {line} से दूसरी दिशा में रूट {route} सेट है</translation>
    </message>
    <message>
        <source>The route {route} was left locked with no train for it.</source>
        <translation>रूट {route} लॉक छोड़ दिया गया, जबकि उसके लिए कोई गाड़ी नहीं थी।</translation>
    </message>
    <message>
        <source>The route {route} was set across the road that you gave.</source>
        <translation>आपके दिए रास्ते को काटता हुआ रूट {route} सेट किया गया।</translation>
    </message>
    <message>
        <source>the row has more cells than there are headings</source>
        <translation>इस पंक्ति में शीर्षकों से अधिक खाने हैं</translation>
    </message>
    <message>
        <source>The rule book calls for {forms} here.</source>
        <translation>नियम पुस्तक के अनुसार यहां {forms} देना जरूरी है।</translation>
    </message>
    <message>
        <source>the run has stopped: two trains have met</source>
        <translation>संचालन रुक गया है: दो गाड़ियां टकरा गई हैं</translation>
    </message>
    <message>
        <source>The run has stopped: two trains have met. This is what led to it.</source>
        <translation>संचालन रुक गया है: दो गाड़ियां टकरा गई हैं। ऐसा इन कारणों से हुआ।</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>समान</translation>
    </message>
    <message>
        <source>the section</source>
        <translation>खंड</translation>
    </message>
    <message>
        <source>The section is clear. Block instrument working is resumed.</source>
        <translation>खंड साफ है। ब्लॉक यंत्र से संचालन फिर शुरू किया जाता है।</translation>
    </message>
    <message>
        <source>The section may go to a train that Control meant to hold back.</source>
        <translation>खंड उस गाड़ी को मिल सकता है जिसे कंट्रोल रोकना चाहता था।</translation>
    </message>
    <message>
        <source>The section to {station} was left open after its train.</source>
        <translation>गाड़ी निकल जाने के बाद {station} का खंड &apos;लाइन क्लोज्ड&apos; पर नहीं लाया गया।</translation>
    </message>
    <message>
        <source>The sections are those to {stations}.</source>
        <translation>खंड ये हैं: {stations} की ओर।</translation>
    </message>
    <message>
        <source>The shift that was interrupted</source>
        <translation>बीच में रुकी पाली</translation>
    </message>
    <message>
        <source>The shift will be marked as it stands, and cannot be taken up again.</source>
        <translation>पाली जैसी अभी है, उसी पर अंक दिए जाएंगे, और उसे फिर जारी नहीं किया जा सकेगा।</translation>
    </message>
    <message>
        <source>The shift&apos;s log</source>
        <translation>पाली का लॉग</translation>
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
        <source>the shunt signal</source>
        <translation>शंट सिगनल</translation>
    </message>
    <message>
        <source>the shunt signals here do not allow that move</source>
        <translation>यहां के शंट सिगनलों से यह संचलन नहीं हो सकता</translation>
    </message>
    <message>
        <source>The shunting is done. Take the papers back from {train}.</source>
        <translation>शंटिंग पूरी हो गई। {train} से कागज वापस लें।</translation>
    </message>
    <message>
        <source>The shunting of {train} was not done.</source>
        <translation>{train} की शंटिंग नहीं की गई।</translation>
    </message>
    <message>
        <source>The shunting order of {train} did not take it behind the shunt signal.</source>
        <translation>{train} का शंटिंग आदेश उसे शंट सिगनल के पीछे तक ले जाने के लिए काफी नहीं था।</translation>
    </message>
    <message>
        <source>the siding</source>
        <translation>साइडिंग</translation>
    </message>
    <message>
        <source>The signal may be red because a train is beyond it.</source>
        <translation>सिगनल इसलिए लाल हो सकता है कि उसके आगे गाड़ी है।</translation>
    </message>
    <message>
        <source>the signals</source>
        <translation>सिगनल</translation>
    </message>
    <message>
        <source>The signals are on the battery. Have the generator started.</source>
        <translation>सिगनल बैटरी पर हैं। जनरेटर चालू कराएं।</translation>
    </message>
    <message>
        <source>the signals from {name} must run from one of the kind neighbour to our home</source>
        <translation>{name} से आने वाले सिगनल neighbour प्रकार के सिगनल से शुरू होकर हमारे होम सिगनल तक होने चाहिए</translation>
    </message>
    <message>
        <source>the signals to {name} must run from our advanced starter to one of the kind neighbour</source>
        <translation>{name} की ओर के सिगनल हमारे अग्रिम प्रस्थान सिगनल से शुरू होकर neighbour प्रकार के सिगनल तक होने चाहिए</translation>
    </message>
    <message>
        <source>The signals were left on the battery.</source>
        <translation>सिगनल बैटरी पर ही छोड़ दिए गए।</translation>
    </message>
    <message>
        <source>The signals were off for {train}, toward a disabled train.</source>
        <translation>{train} के लिए असमर्थ गाड़ी की ओर सिगनल &apos;ऑफ&apos; थे।</translation>
    </message>
    <message>
        <source>The signals were off for {train}, with no line clear for it.</source>
        <translation>{train} के लिए सिगनल &apos;ऑफ&apos; थे, पर उसका लाइन क्लियर नहीं था।</translation>
    </message>
    <message>
        <source>The signals work themselves. Lock the panel, and keep the key.</source>
        <translation>सिगनल अपने आप काम करते हैं। पैनल लॉक करें और चाबी अपने पास रखें।</translation>
    </message>
    <message>
        <source>the signature</source>
        <translation>हस्ताक्षर</translation>
    </message>
    <message>
        <source>The sound gear is doubted, and the failed gear is trusted.</source>
        <translation>ठीक उपकरण पर संदेह होता है, और खराब उपकरण पर भरोसा।</translation>
    </message>
    <message>
        <source>the speed</source>
        <translation>गति</translation>
    </message>
    <message>
        <source>the speed in poor view</source>
        <translation>दृश्यता कम होने पर गति</translation>
    </message>
    <message>
        <source>The speed is at most 10 km/h as far as the next signal, even with a clear view.</source>
        <translation>अगले सिगनल तक गति अधिकतम 10 कि.मी./घंटा रहती है, चाहे दृश्यता साफ हो।</translation>
    </message>
    <message>
        <source>The speed is at most 10 km/h as far as the next stop signal, even with a clear view. The train keeps 150 m behind a train ahead; an EMU keeps 75 m.</source>
        <translation>आगे साफ दिखने पर भी अगले रोक सिगनल तक गति अधिकतम 10 कि.मी./घंटा रहती है। गाड़ी आगे वाली गाड़ी से 150 मी. पीछे रहती है; EMU 75 मी. पीछे।</translation>
    </message>
    <message>
        <source>The speed is at most 10 km/h. On South Central Railway only the station in rear may permit it, under a private number, with the gates closed and no train sent after this one.</source>
        <translation>गति अधिकतम 10 कि.मी./घंटा रहती है। दक्षिण मध्य रेलवे पर केवल पिछला स्टेशन ही प्राइवेट नम्बर देकर इसकी अनुमति दे सकता है, और तभी जब फाटक बंद हों और इस गाड़ी के पीछे कोई गाड़ी न भेजी गई हो।</translation>
    </message>
    <message>
        <source>the speed of later trains</source>
        <translation>बाद की गाड़ियों की गति</translation>
    </message>
    <message>
        <source>the speed over points</source>
        <translation>कांटों पर गति</translation>
    </message>
    <message>
        <source>the stamp</source>
        <translation>मुहर</translation>
    </message>
    <message>
        <source>The starter will not clear</source>
        <translation>प्रस्थान सिगनल &apos;ऑफ&apos; नहीं होता</translation>
    </message>
    <message>
        <source>the starting point</source>
        <translation>चलने का स्थान</translation>
    </message>
    <message>
        <source>the station</source>
        <translation>स्टेशन</translation>
    </message>
    <message>
        <source>the station ahead</source>
        <translation>अगला स्टेशन</translation>
    </message>
    <message>
        <source>The station ahead cannot tell when the train is overdue.</source>
        <translation>अगला स्टेशन नहीं जान सकता कि गाड़ी के आने में कब देर हो गई है।</translation>
    </message>
    <message>
        <source>The station ahead controls this mid-section signal. In fog its A marker may be put out, which also puts out those of the advanced starter in rear and the home ahead; in clear weather it works automatically.</source>
        <translation>खंड के बीच के इस सिगनल का नियंत्रण अगले स्टेशन के पास है। कोहरे में इसका &apos;A&apos; मार्कर बुझाया जा सकता है, जिससे पीछे के अग्रिम प्रस्थान सिगनल और आगे के होम सिगनल के मार्कर भी बुझ जाते हैं; साफ मौसम में यह स्वचालित रूप से काम करता है।</translation>
    </message>
    <message>
        <source>The station ahead does not know that a train is coming, and has not had its gates closed.</source>
        <translation>अगले स्टेशन को पता नहीं होता कि गाड़ी आ रही है, और उसने अपने फाटक बंद नहीं कराए होते।</translation>
    </message>
    <message>
        <source>The station ahead does not know that the train is in the section.</source>
        <translation>अगले स्टेशन को पता नहीं चलता कि गाड़ी खंड में है।</translation>
    </message>
    <message>
        <source>The station ahead must agree to every train that is sent toward it.</source>
        <translation>अगले स्टेशन की ओर भेजी जाने वाली हर गाड़ी के लिए उसकी सहमति चाहिए।</translation>
    </message>
    <message>
        <source>The station cannot be built, so no route was tried. Mend these, and check again.</source>
        <translation>स्टेशन बन नहीं सकता, इसलिए कोई रूट नहीं परखा गया। इन्हें ठीक करके फिर जांच करें।</translation>
    </message>
    <message>
        <source>The station cannot be opened</source>
        <translation>स्टेशन खोला नहीं जा सकता</translation>
    </message>
    <message>
        <source>The station does not work yet. First mend what is listed under Problems.</source>
        <translation>स्टेशन अभी काम नहीं करता। पहले &apos;समस्याएं&apos; में लिखी बातें ठीक करें।</translation>
    </message>
    <message>
        <source>The station has changed since it was checked. Check it again.</source>
        <translation>जांच के बाद स्टेशन बदल गया है। फिर जांच करें।</translation>
    </message>
    <message>
        <source>The station in rear cannot know that the section is free.</source>
        <translation>पिछला स्टेशन नहीं जान पाता कि खंड खाली हो गया है।</translation>
    </message>
    <message>
        <source>The station in rear does not know that the section is free again.</source>
        <translation>पिछले स्टेशन को पता नहीं चलता कि खंड फिर से खाली है।</translation>
    </message>
    <message>
        <source>The station in rear does not know which train has come, or that it is complete.</source>
        <translation>पिछले स्टेशन को पता नहीं चलता कि कौन-सी गाड़ी आई, और पूरी आई या नहीं।</translation>
    </message>
    <message>
        <source>The station in rear goes on sending trains close behind one another past a failed signal.</source>
        <translation>पिछला स्टेशन खराब सिगनल के पार एक के पीछे एक गाड़ियां भेजता रहता है।</translation>
    </message>
    <message>
        <source>The station in rear must warn its trains.</source>
        <translation>पिछले स्टेशन के लिए अपनी गाड़ियों को चेतावनी देना अनिवार्य है।</translation>
    </message>
    <message>
        <source>The Station Master answers for the line being clear: by the panel, or in person if a track circuit or its bulb has failed. The private number book stays with the person who is authorised to use it.</source>
        <translation>लाइन साफ होने की जिम्मेदारी स्टेशन मास्टर की है: वह पैनल से देखता है, या ट्रैक सर्किट अथवा उसका बल्ब खराब हो तो स्वयं जाकर। प्राइवेट नम्बर पुस्तिका उसी व्यक्ति के पास रहती है जो उसके प्रयोग के लिए प्राधिकृत है।</translation>
    </message>
    <message>
        <source>The Station Master makes sure that the whole train has come: by its tail board or lamp, by an axle counter, or by the guard&apos;s certificate.</source>
        <translation>स्टेशन मास्टर सुनिश्चित करता है कि पूरी गाड़ी आ गई है: टेल बोर्ड या टेल लैम्प से, एक्सल काउंटर से, या गार्ड के प्रमाण पत्र से।</translation>
    </message>
    <message>
        <source>The Station Master personally makes sure that all points on the route are set, clamped and padlocked, and that the line is clear.</source>
        <translation>स्टेशन मास्टर स्वयं सुनिश्चित करता है कि रूट के सभी कांटे सेट, क्लैम्प और पैडलॉक हैं, और लाइन साफ है।</translation>
    </message>
    <message>
        <source>the Station Master&apos;s key is out</source>
        <translation>स्टेशन मास्टर की चाबी निकली हुई है</translation>
    </message>
    <message>
        <source>The Station Master, the pointsman and the gateman work in shifts, by a roster.</source>
        <translation>स्टेशन मास्टर, कांटावाला और फाटकवाला रोस्टर के अनुसार पालियों में काम करते हैं।</translation>
    </message>
    <message>
        <source>The station or the program has changed, so a new shift begins. All records are kept.</source>
        <translation>स्टेशन या प्रोग्राम बदल गया है, इसलिए नई पाली शुरू हो रही है। सभी रिकार्ड सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>the station to clear to</source>
        <translation>खंड साफ करके जाने का स्टेशन</translation>
    </message>
    <message>
        <source>The station to clear to is at neither end of the section. I cannot move on it.</source>
        <translation>खंड साफ करके जिस स्टेशन पर जाना है, वह खंड के किसी भी छोर पर नहीं है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>The station was not saved</source>
        <translation>स्टेशन सेव नहीं हुआ</translation>
    </message>
    <message>
        <source>The station&apos;s timetable runs for as long as you like.</source>
        <translation>स्टेशन की समय-सारणी तब तक चलती है जब तक आप चाहें।</translation>
    </message>
    <message>
        <source>the stored rule book cannot be read</source>
        <translation>सेव की गई नियम पुस्तक पढ़ी नहीं जा सकती</translation>
    </message>
    <message>
        <source>The straight</source>
        <translation>सीधा मार्ग</translation>
    </message>
    <message>
        <source>The strip of {track} does not light. Go and see whether it is clear.</source>
        <translation>{track} की पट्टी नहीं जलती। जाकर देखें कि वह साफ है या नहीं।</translation>
    </message>
    <message>
        <source>The supply is back. Have the generator stopped.</source>
        <translation>बिजली आ गई है। जनरेटर बंद कराएं।</translation>
    </message>
    <message>
        <source>the table could be on any of the sheets {names}; keep it on one</source>
        <translation>तालिका इनमें से किसी भी शीट पर हो सकती है: {names}; उसे एक ही शीट पर रखें</translation>
    </message>
    <message>
        <source>The tail board</source>
        <translation>टेल बोर्ड</translation>
    </message>
    <message>
        <source>The tail lamp</source>
        <translation>टेल लैम्प</translation>
    </message>
    <message>
        <source>the telephone</source>
        <translation>टेलीफोन</translation>
    </message>
    <message>
        <source>the test</source>
        <translation>परीक्षण</translation>
    </message>
    <message>
        <source>The test of the points was not entered in the diary.</source>
        <translation>कांटों की जांच डायरी में दर्ज नहीं की गई।</translation>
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
        <source>the time</source>
        <translation>समय</translation>
    </message>
    <message>
        <source>the time of asking</source>
        <translation>मांगने का समय</translation>
    </message>
    <message>
        <source>the time of cancelling</source>
        <translation>रद्द करने का समय</translation>
    </message>
    <message>
        <source>the time of the reply</source>
        <translation>उत्तर का समय</translation>
    </message>
    <message>
        <source>The timetable cannot be read</source>
        <translation>समय-सारणी पढ़ी नहीं जा सकती</translation>
    </message>
    <message>
        <source>the timetable has more than the limit of 10,000 trains</source>
        <translation>समय-सारणी में 10,000 की सीमा से अधिक गाड़ियां हैं</translation>
    </message>
    <message>
        <source>The timetable was started.</source>
        <translation>समय-सारणी शुरू की गई।</translation>
    </message>
    <message>
        <source>The timetable was stopped.</source>
        <translation>समय-सारणी रोकी गई।</translation>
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
        <source>the train</source>
        <translation>गाड़ी</translation>
    </message>
    <message>
        <source>The train goes on with vehicles that should have been left, or waits for ever.</source>
        <translation>गाड़ी उन वाहनों को लेकर चली जाती है जो छोड़ने थे, या खड़ी ही रह जाती है।</translation>
    </message>
    <message>
        <source>The train goes where the points lie, whatever the paper says.</source>
        <translation>फार्म में कुछ भी लिखा हो, गाड़ी उधर ही जाती है जिधर कांटे बने हैं।</translation>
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
        <source>The train is called on to a line that nothing has proved clear.</source>
        <translation>गाड़ी ऐसी लाइन पर बुला ली जाती है जिसके साफ होने का कोई प्रमाण नहीं।</translation>
    </message>
    <message>
        <source>The train is held at its signal, or meets road traffic on an open crossing.</source>
        <translation>गाड़ी सिगनल पर रुकी रहती है, या खुले फाटक पर सड़क यातायात से टकरा सकती है।</translation>
    </message>
    <message>
        <source>the train is too long to turn back, start or end on line {line}.</source>
        <translation>गाड़ी इतनी लंबी है कि लाइन {line} से लौट, चल या उस पर समाप्त नहीं हो सकती।</translation>
    </message>
    <message>
        <source>The train must stop first, and only then is the signal taken off. The loco pilot draws ahead ready to stop short of any obstruction.</source>
        <translation>पहले गाड़ी का रुकना जरूरी है, उसके बाद ही सिगनल &apos;ऑफ&apos; किया जाता है। लोको पायलट किसी भी अवरोध से पहले रुकने को तैयार रहकर आगे बढ़ता है।</translation>
    </message>
    <message>
        <source>The train runs at full speed over track that cannot bear it, or among men at work.</source>
        <translation>गाड़ी कमजोर रेलपथ पर या काम करते कर्मचारियों के बीच पूरी गति से चलती है।</translation>
    </message>
    <message>
        <source>The train runs into men at work, or on to broken track.</source>
        <translation>गाड़ी काम करते कर्मचारियों पर या टूटे रेलपथ पर चढ़ जाती है।</translation>
    </message>
    <message>
        <source>The train stops at the first stop signal. The line is seen clear, the points are set and locked, and it is piloted in on T/510.</source>
        <translation>गाड़ी प्रथम रोक सिगनल पर रुकती है। लाइन को साफ देख लिया जाता है, कांटे सेट और लॉक किए जाते हैं, और गाड़ी को T/510 पर पायलट करके अंदर लाया जाता है।</translation>
    </message>
    <message>
        <source>The train stops first; then it is called on.</source>
        <translation>पहले गाड़ी रुकती है; फिर उसे कॉलिंग-ऑन दिया जाता है।</translation>
    </message>
    <message>
        <source>The trainee&apos;s name</source>
        <translation>प्रशिक्षु का नाम</translation>
    </message>
    <message>
        <source>The trainer also asks this as good practice, though the rule does not say so:</source>
        <translation>नियम में ऐसा नहीं लिखा है, पर अच्छी कार्यप्रणाली के तौर पर ट्रेनर यह भी अपेक्षा करता है:</translation>
    </message>
    <message>
        <source>The trainer has no summary of this rule.</source>
        <translation>ट्रेनर में इस नियम का सारांश नहीं है।</translation>
    </message>
    <message>
        <source>The turnout</source>
        <translation>टर्नआउट</translation>
    </message>
    <message>
        <source>The two stations may be working the same section in different ways.</source>
        <translation>दोनों स्टेशन एक ही खंड को अलग-अलग पद्धति से चला रहे हो सकते हैं।</translation>
    </message>
    <message>
        <source>the waiting train</source>
        <translation>इंतजार कर रही गाड़ी</translation>
    </message>
    <message>
        <source>the waits add up to more than the limit of 31 days</source>
        <translation>सभी wait मिलाकर 31 दिन की सीमा से अधिक हैं</translation>
    </message>
    <message>
        <source>The whole yard</source>
        <translation>पूरा यार्ड</translation>
    </message>
    <message>
        <source>The whole yard. Click or drag to look closely at a part of it.</source>
        <translation>पूरा यार्ड। किसी भाग को पास से देखने के लिए क्लिक करें या खींचें।</translation>
    </message>
    <message>
        <source>The work for which Control chose the line cannot be done.</source>
        <translation>जिस काम के लिए कंट्रोल ने वह लाइन चुनी थी, वह नहीं हो पाता।</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than the limit of 50 MB</source>
        <translation>खुलने पर वर्कबुक 50 MB की सीमा से बड़ी हो जाती है</translation>
    </message>
    <message>
        <source>The written authority comes first.</source>
        <translation>लिखित प्राधिकार पहले दिया जाता है।</translation>
    </message>
    <message>
        <source>The wrong paper sends a train into automatic territory at a speed that its signals do not protect.</source>
        <translation>गलत फार्म गाड़ी को स्वचालित क्षेत्र में ऐसी गति से भेज देता है जिसकी रक्षा वहां के सिगनल नहीं करते।</translation>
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
        <source>The {station} handle was left at line clear, with the train in the section.</source>
        <translation>गाड़ी खंड में थी, और {station} का हैंडल &apos;लाइन क्लियर&apos; पर ही छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>The {station} section fails</source>
        <translation>{station} खंड में विफलता</translation>
    </message>
    <message>
        <source>The {station} section was left blocked back.</source>
        <translation>{station} खंड ब्लॉक बैक ही छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>Theatre type</source>
        <translation>थिएटर टाइप</translation>
    </message>
    <message>
        <source>There are changes that have not been saved.</source>
        <translation>कुछ बदलाव सेव नहीं हुए हैं।</translation>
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
        <source>There is a mistake among the trains.</source>
        <translation>गाड़ियों की सूची में कोई गलती है।</translation>
    </message>
    <message>
        <source>There is a train ahead of {train}. Tell it to wait.</source>
        <translation>{train} के आगे एक गाड़ी है। इसे इंतजार करने को कहें।</translation>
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
        <source>There is already a trainee called “{name}”.</source>
        <translation>“{name}” नाम का प्रशिक्षु पहले से है।</translation>
    </message>
    <message>
        <source>There is already track there.</source>
        <translation>वहां पहले से ट्रैक है।</translation>
    </message>
    <message>
        <source>there is no advanced starter for trains to {name}</source>
        <translation>{name} जाने वाली गाड़ियों के लिए अग्रिम प्रस्थान सिगनल नहीं है</translation>
    </message>
    <message>
        <source>There is no answer: the train has gone.</source>
        <translation>कोई जवाब नहीं: गाड़ी जा चुकी है।</translation>
    </message>
    <message>
        <source>there is no automatic signal in rear of {signal} (GR 9.04)</source>
        <translation>{signal} के पीछे कोई स्वचालित सिगनल नहीं है (GR 9.04)</translation>
    </message>
    <message>
        <source>There is no axle counter to reset.</source>
        <translation>रीसेट करने के लिए कोई एक्सल काउंटर नहीं है।</translation>
    </message>
    <message>
        <source>there is no block bell to {station}</source>
        <translation>{station} के लिए कोई ब्लॉक घंटी नहीं है</translation>
    </message>
    <message>
        <source>There is no button {name}</source>
        <translation>{name} नाम का कोई बटन नहीं है</translation>
    </message>
    <message>
        <source>there is no command &apos;{word}&apos;; use one of: {names}</source>
        <translation>&apos;{word}&apos; नाम की कोई कमांड नहीं है; इनमें से एक लिखें: {names}</translation>
    </message>
    <message>
        <source>There is no duty done well to list.</source>
        <translation>सही किए गए कामों की सूची खाली है।</translation>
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
        <source>There is no guard&apos;s van: the train has parted, and its rear is missing.</source>
        <translation>गार्ड का डिब्बा नहीं है: गाड़ी विभाजित हो गई है, और उसका पिछला हिस्सा गायब है।</translation>
    </message>
    <message>
        <source>There is no hand signal at {signal} now.</source>
        <translation>अब {signal} पर कोई हैंड सिगनल नहीं है।</translation>
    </message>
    <message>
        <source>there is no home signal for trains from {name}</source>
        <translation>{name} से आने वाली गाड़ियों के लिए होम सिगनल नहीं है</translation>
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
        <source>There is no neighbour yet. Place the signals, then choose Fill in the rest.</source>
        <translation>अभी कोई पड़ोसी स्टेशन नहीं है। सिगनल लगाएं, फिर &apos;बाकी भरें&apos; चुनें।</translation>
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
        <source>there is no signal {name}</source>
        <translation>{name} नाम का कोई सिगनल नहीं है</translation>
    </message>
    <message>
        <source>there is no starter between {home} and {signal}</source>
        <translation>{home} और {signal} के बीच कोई प्रस्थान सिगनल नहीं है</translation>
    </message>
    <message>
        <source>there is no starter between {home} and {signal} (GR 9.04)</source>
        <translation>{home} और {signal} के बीच कोई प्रस्थान सिगनल नहीं है (GR 9.04)</translation>
    </message>
    <message>
        <source>there is no such drill; `drill list` shows them</source>
        <translation>ऐसा कोई अभ्यास नहीं है; सूची `drill list` से देखें</translation>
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
        <source>There is no track yet. Choose Track, and drag across the grid.</source>
        <translation>अभी कोई ट्रैक नहीं है। &apos;ट्रैक&apos; चुनें और ग्रिड पर माउस खींचें।</translation>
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
        <source>there is nothing to save yet: no train has been offered, and nothing has been set</source>
        <translation>अभी सेव करने को कुछ नहीं है: न कोई गाड़ी पेश की गई है, न कुछ सेट किया गया है</translation>
    </message>
    <message>
        <source>There is nothing to work just now. Read the lesson&apos;s card.</source>
        <translation>अभी कुछ चलाना नहीं है। पाठ का निर्देश पढ़ें।</translation>
    </message>
    <message>
        <source>There is often more than one right way. Only a finding marks a mistake.</source>
        <translation>सही तरीके अक्सर एक से अधिक होते हैं। हर अंतर गलती नहीं है; गलती वही है जो परीक्षक ने लिखी है।</translation>
    </message>
    <message>
        <source>There is work at the desk first. Go back in.</source>
        <translation>पहले डेस्क पर काम है। अंदर लौटें।</translation>
    </message>
    <message>
        <source>There was fog, and no fog signalmen were out with detonators.</source>
        <translation>कोहरा था, और कोई फॉग सिगनलमैन पटाखों के साथ तैनात नहीं था।</translation>
    </message>
    <message>
        <source>There was nothing to fill in.</source>
        <translation>भरने को कुछ बाकी नहीं था।</translation>
    </message>
    <message>
        <source>These are the station&apos;s own values. What you change here holds in this drill only.</source>
        <translation>ये स्टेशन के अपने मान हैं। यहां किया गया बदलाव केवल इसी अभ्यास में लागू होगा।</translation>
    </message>
    <message>
        <source>These are the trainer&apos;s own summaries. On duty, go by your railway&apos;s rule books.</source>
        <translation>ये ट्रेनर के अपने सारांश हैं। ड्यूटी पर अपनी रेलवे की नियम पुस्तकों का पालन करें।</translation>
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
        <source>They must be {minutes} minutes apart.</source>
        <translation>उनके बीच {minutes} मिनट का अंतर होना जरूरी है।</translation>
    </message>
    <message>
        <source>They showed green</source>
        <translation>उन्होंने हरा दिखाया</translation>
    </message>
    <message>
        <source>They showed nothing</source>
        <translation>उन्होंने कुछ नहीं दिखाया</translation>
    </message>
    <message>
        <source>thing to point at</source>
        <translation>दिखाने की वस्तु</translation>
    </message>
    <message>
        <source>This does not count as the trainee&apos;s own work.</source>
        <translation>यह प्रशिक्षु का अपना काम नहीं गिना जाता।</translation>
    </message>
    <message>
        <source>this event comes after the end of the drill</source>
        <translation>यह घटना अभ्यास समाप्त होने के बाद की है</translation>
    </message>
    <message>
        <source>This file holds the records themselves. Choose another name.</source>
        <translation>इसी फाइल में सारे रिकार्ड रखे हैं। कोई दूसरा नाम चुनें।</translation>
    </message>
    <message>
        <source>This form does not give {what}. I cannot move on it.</source>
        <translation>इस फार्म में यह नहीं लिखा है: {what}। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form does not name my signal, {signal}. I cannot move on it.</source>
        <translation>इस फार्म में मेरा सिगनल {signal} नहीं लिखा है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form gives the wrong direction: my train runs {direction}. I cannot move on it.</source>
        <translation>इस फार्म में दिशा गलत है: मेरी गाड़ी {direction} है। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This form is not for the station ahead of me, {station}. I cannot move on it.</source>
        <translation>यह फार्म मेरे अगले स्टेशन {station} के लिए नहीं है। मैं इस पर नहीं चल सकता।</translation>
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
        <source>This form sends its holder toward an obstruction or an opposing train, which is no place for a load.</source>
        <translation>यह फार्म अवरोध या सामने की गाड़ी की ओर भेजता है, जहां लोड लेकर नहीं जाना चाहिए।</translation>
    </message>
    <message>
        <source>This goes on plain track, clear of points and of the ends of the line.</source>
        <translation>यह सादे ट्रैक पर लगता है, कांटों और लाइन के सिरों से हटकर।</translation>
    </message>
    <message>
        <source>This goes where a track ends.</source>
        <translation>यह वहां लगता है जहां ट्रैक खत्म होता है।</translation>
    </message>
    <message>
        <source>This is a shipped drill, so saving makes your own copy of it.</source>
        <translation>यह साथ दिया गया अभ्यास है, इसलिए सेव करने पर इसकी आपकी अपनी प्रति बनेगी।</translation>
    </message>
    <message>
        <source>This is a shipped station, so saving makes your own copy of it.</source>
        <translation>यह साथ दिया गया स्टेशन है, इसलिए सेव करने पर इसकी आपकी अपनी प्रति बनेगी।</translation>
    </message>
    <message>
        <source>this is a workbook or a document; save it as CSV or plain text, in UTF-8</source>
        <translation>यह वर्कबुक या दस्तावेज है; इसे UTF-8 में CSV या सादे पाठ के रूप में सेव करें</translation>
    </message>
    <message>
        <source>This is North Eastern Railway&apos;s procedure before August 2024, when the Railway Board unified the rules for signal failures in automatic block. Ask what your railway uses today.</source>
        <translation>यह पूर्वोत्तर रेलवे की अगस्त 2024 से पहले की प्रक्रिया है। उस महीने रेलवे बोर्ड ने स्वचालित ब्लॉक में सिगनल विफलता के नियम एक समान किए। पता करें कि आपकी रेलवे में आज क्या लागू है।</translation>
    </message>
    <message>
        <source>this is not a workbook that can be read; save it as .xlsx with no password, or as CSV</source>
        <translation>यह वर्कबुक पढ़ी नहीं जा सकती; इसे बिना पासवर्ड की .xlsx या CSV के रूप में सेव करें</translation>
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
        <source>This is the guard. The train has parted, and its rear is at km {km}.</source>
        <translation>मैं गार्ड बोल रहा हूं। गाड़ी विभाजित हो गई है, और उसका पिछला हिस्सा कि.मी. {km} पर है।</translation>
    </message>
    <message>
        <source>this is the wrong kind of value</source>
        <translation>यह मान गलत प्रकार का है</translation>
    </message>
    <message>
        <source>this knob needs a signal of the kind {kind}</source>
        <translation>इस नॉब के लिए {kind} प्रकार का सिगनल चाहिए</translation>
    </message>
    <message>
        <source>this layout has changed since the shift began</source>
        <translation>पाली शुरू होने के बाद यह लेआउट बदल गया है</translation>
    </message>
    <message>
        <source>This must be filled in.</source>
        <translation>इसे भरना जरूरी है।</translation>
    </message>
    <message>
        <source>This needs a neighbour that is worked by a block instrument.</source>
        <translation>इसके लिए ऐसा पड़ोसी स्टेशन चाहिए जिसके साथ ब्लॉक यंत्र से संचालन होता हो।</translation>
    </message>
    <message>
        <source>This release cannot draw the station that the shift ran on.</source>
        <translation>जिस स्टेशन पर यह पाली चली थी, उसे यह संस्करण नहीं दिखा सकता।</translation>
    </message>
    <message>
        <source>This release cannot work that drill again, so the model&apos;s steps cannot be shown.</source>
        <translation>यह संस्करण वह अभ्यास दोबारा नहीं चला सकता, इसलिए आदर्श स्टेशन मास्टर के कदम नहीं दिखाए जा सकते।</translation>
    </message>
    <message>
        <source>This result was recorded by a newer Station Master. Install it to see the replay.</source>
        <translation>यह परिणाम Station Master के नए संस्करण में दर्ज हुआ था। रीप्ले देखने के लिए उसे इंस्टॉल करें।</translation>
    </message>
    <message>
        <source>This ticket is for the wrong direction: my train takes {form}. I cannot move on it.</source>
        <translation>यह टिकट गलत दिशा का है: मेरी गाड़ी को {form} चाहिए। मैं इस पर नहीं चल सकता।</translation>
    </message>
    <message>
        <source>This token is for the other end of the station. I cannot shunt on it.</source>
        <translation>यह टोकन स्टेशन के दूसरे छोर का है। मैं इस पर शंटिंग नहीं कर सकता।</translation>
    </message>
    <message>
        <source>Throw it away</source>
        <translation>मिटा दें</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>गुरु</translation>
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
        <source>Time returned</source>
        <translation>वापसी का समय</translation>
    </message>
    <message>
        <source>Timetable of {station}</source>
        <translation>{station} की समय-सारणी</translation>
    </message>
    <message>
        <source>Title and time</source>
        <translation>शीर्षक और समय</translation>
    </message>
    <message>
        <source>Title in English</source>
        <translation>अंग्रेजी में शीर्षक</translation>
    </message>
    <message>
        <source>Title in Hindi</source>
        <translation>हिन्दी में शीर्षक</translation>
    </message>
    <message>
        <source>To be made up here</source>
        <translation>यहीं से बनेगी</translation>
    </message>
    <message>
        <source>To pass {signal} I need the private number of the line clear.</source>
        <translation>{signal} पार करने के लिए मुझे लाइन क्लियर का प्राइवेट नम्बर चाहिए।</translation>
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
        <source>To the left</source>
        <translation>बाईं ओर</translation>
    </message>
    <message>
        <source>To the right</source>
        <translation>दाईं ओर</translation>
    </message>
    <message>
        <source>To {name}</source>
        <translation>{name} की ओर</translation>
    </message>
    <message>
        <source>Today this is a notice station.</source>
        <translation>आज यह स्टेशन नोटिस स्टेशन है।</translation>
    </message>
    <message>
        <source>Too late: the train has entered the section.</source>
        <translation>देर हो गई: गाड़ी खंड में प्रवेश कर चुकी है।</translation>
    </message>
    <message>
        <source>Took back control of {gear}.</source>
        <translation>{gear} का नियंत्रण वापस लिया।</translation>
    </message>
    <message>
        <source>took over at the failure, {time}</source>
        <translation>विफलता के समय {time} पर चार्ज लिया</translation>
    </message>
    <message>
        <source>Took the collar off {button}.</source>
        <translation>{button} से कॉलर हटाया।</translation>
    </message>
    <message>
        <source>Took the key out of the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र से चाबी निकाली।</translation>
    </message>
    <message>
        <source>Took the shunt key out of the {station} instrument.</source>
        <translation>{station} के ब्लॉक यंत्र से शंट चाबी निकाली।</translation>
    </message>
    <message>
        <source>Took the Station Master&apos;s key out.</source>
        <translation>स्टेशन मास्टर की चाबी निकाली।</translation>
    </message>
    <message>
        <source>Top speed, km/h</source>
        <translation>अधिकतम गति, कि.मी./घंटा</translation>
    </message>
    <message>
        <source>topic</source>
        <translation>विषय</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>ट्रैक</translation>
    </message>
    <message>
        <source>Track circuit shows occupied</source>
        <translation>ट्रैक सर्किट घिरा दिख रहा है</translation>
    </message>
    <message>
        <source>Track circuit {gear} fails</source>
        <translation>ट्रैक सर्किट {gear} की विफलता</translation>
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
        <source>Track section</source>
        <translation>ट्रैक सेक्शन</translation>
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
        <source>Track sections</source>
        <translation>ट्रैक सेक्शन</translation>
    </message>
    <message>
        <source>Track work</source>
        <translation>रेलपथ का काम</translation>
    </message>
    <message>
        <source>Track {track} shows red</source>
        <translation>ट्रैक {track} लाल दिखता है</translation>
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
        <source>Tracks red</source>
        <translation>लाल ट्रैक</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>गाड़ी</translation>
    </message>
    <message>
        <source>Train after train enters a section in which no signal keeps them apart.</source>
        <translation>एक के बाद एक गाड़ी ऐसे खंड में जाती है जहां कोई सिगनल उन्हें अलग नहीं रखता।</translation>
    </message>
    <message>
        <source>Train called on</source>
        <translation>गाड़ी को कॉलिंग-ऑन दिया</translation>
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
        <source>Train graph</source>
        <translation>गाड़ी ग्राफ</translation>
    </message>
    <message>
        <source>Train graph and timeline</source>
        <translation>गाड़ी ग्राफ और घटनाक्रम</translation>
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
        <source>Train overdue</source>
        <translation>गाड़ी समय बीतने पर भी नहीं पहुंची</translation>
    </message>
    <message>
        <source>Train passed without tail lamp or board</source>
        <translation>गाड़ी बिना टेल लैम्प या बोर्ड के निकली</translation>
    </message>
    <message>
        <source>Train Signal Register</source>
        <translation>गाड़ी सिगनल पंजिका</translation>
    </message>
    <message>
        <source>train {train}</source>
        <translation>गाड़ी {train}</translation>
    </message>
    <message>
        <source>train {train} cannot both start and end here</source>
        <translation>गाड़ी {train} यहीं से शुरू होकर यहीं समाप्त नहीं हो सकती</translation>
    </message>
    <message>
        <source>train {train} departs before it arrives</source>
        <translation>गाड़ी {train} का प्रस्थान उसके आगमन से पहले है</translation>
    </message>
    <message>
        <source>train {train} ends here, so it needs a time of arrival</source>
        <translation>गाड़ी {train} यहां समाप्त होती है, इसलिए उसका आगमन समय चाहिए</translation>
    </message>
    <message>
        <source>train {train} is in the timetable twice</source>
        <translation>गाड़ी {train} समय-सारणी में दो बार है</translation>
    </message>
    <message>
        <source>train {train} is not in this drill, whose trains are: {trains}</source>
        <translation>गाड़ी {train} इस अभ्यास में नहीं है; इसकी गाड़ियां ये हैं: {trains}</translation>
    </message>
    <message>
        <source>train {train} leaves on the side that it came from, so it needs a time of arrival</source>
        <translation>गाड़ी {train} जिस ओर से आई उसी ओर जाती है, इसलिए उसका आगमन समय चाहिए</translation>
    </message>
    <message>
        <source>train {train} must be due from {least} to {most} minutes after the start</source>
        <translation>गाड़ी {train} का समय शुरुआत के {least} से {most} मिनट बाद तक होना चाहिए</translation>
    </message>
    <message>
        <source>Trainee</source>
        <translation>प्रशिक्षु</translation>
    </message>
    <message>
        <source>Trainee&apos;s name: {name}</source>
        <translation>प्रशिक्षु का नाम: {name}</translation>
    </message>
    <message>
        <source>Trainee&apos;s signature, and date</source>
        <translation>प्रशिक्षु के हस्ताक्षर और दिनांक</translation>
    </message>
    <message>
        <source>Trainees</source>
        <translation>प्रशिक्षु</translation>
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
        <source>Trains are held, and staff are sent out, for something that is not so.</source>
        <translation>जो बात है ही नहीं, उसके लिए गाड़ियां रोकी जाती हैं और कर्मचारी भेजे जाते हैं।</translation>
    </message>
    <message>
        <source>Trains are received and sent on as the General and Subsidiary Rules direct, and the Station Master works the points and signals for them from the panel.</source>
        <translation>गाड़ियां सामान्य एवं सहायक नियमों के अनुसार ली और आगे भेजी जाती हैं, और स्टेशन मास्टर उनके लिए कांटे और सिगनल पैनल से चलाता है।</translation>
    </message>
    <message>
        <source>Trains are then worked under GR 14.13: line clear by telephone, and a paper line clear ticket for each.</source>
        <translation>तब गाड़ियां GR 14.13 के अनुसार चलाई जाती हैं: टेलीफोन पर लाइन क्लियर, और हर गाड़ी के लिए पेपर लाइन क्लियर टिकट।</translation>
    </message>
    <message>
        <source>Trains are then worked under special instructions. Relief enters an obstructed section on T/A 602; on a single line, an engine opens communication on T/B 602.</source>
        <translation>तब गाड़ियां विशेष अनुदेशों के अधीन चलती हैं। अवरुद्ध खंड में सहायता T/A 602 पर जाती है; इकहरी लाइन पर संचार खोलने के लिए इंजन T/B 602 पर जाता है।</translation>
    </message>
    <message>
        <source>Trains detained</source>
        <translation>विलम्बित गाड़ियां</translation>
    </message>
    <message>
        <source>Trains follow one another again, trusting a signal that is still failed.</source>
        <translation>गाड़ियां अब भी खराब सिगनल के भरोसे फिर एक-दूसरे के पीछे चलने लगती हैं।</translation>
    </message>
    <message>
        <source>Trains go on running on paper when the signals could protect them.</source>
        <translation>गाड़ियां फार्म पर चलती रहती हैं, जबकि सिगनल उनकी रक्षा कर सकते थे।</translation>
    </message>
    <message>
        <source>Trains here, in the sections, or with line clear</source>
        <translation>गाड़ियां जो यहां हैं, खंडों में हैं, या जिनका लाइन क्लियर है</translation>
    </message>
    <message>
        <source>Trains that passed over them</source>
        <translation>उन पर से गुजरी गाड़ियां</translation>
    </message>
    <message>
        <source>Transmitter replaced</source>
        <translation>ट्रांसमीटर बदला</translation>
    </message>
    <message>
        <source>Treat it as a prolonged failure, and suspend automatic working. Private number {number}.</source>
        <translation>इसे लंबी अवधि की विफलता मानें और स्वचालित संचालन निलंबित करें। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>triangular</source>
        <translation>त्रिभुजाकार</translation>
    </message>
    <message>
        <source>tried again from the middle</source>
        <translation>बीच से फिर कोशिश की</translation>
    </message>
    <message>
        <source>Trouble for a train</source>
        <translation>किसी गाड़ी में गड़बड़ी</translation>
    </message>
    <message>
        <source>Try again from here</source>
        <translation>यहां से फिर कोशिश करें</translation>
    </message>
    <message>
        <source>Trying the routes</source>
        <translation>रूट परखे जा रहे हैं</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>मंगल</translation>
    </message>
    <message>
        <source>Turn it to train on line.</source>
        <translation>उसे &apos;ट्रेन ऑन लाइन&apos; पर करें।</translation>
    </message>
    <message>
        <source>Turn the {station} handle to line clear.</source>
        <translation>{station} का हैंडल &apos;लाइन क्लियर&apos; पर करें।</translation>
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
        <source>Turn the {station} handle to train on line.</source>
        <translation>{station} का हैंडल &apos;ट्रेन ऑन लाइन&apos; पर करें।</translation>
    </message>
    <message>
        <source>Turned knob {knob} to {position}.</source>
        <translation>नॉब {knob} को {position} किया।</translation>
    </message>
    <message>
        <source>Turned the {station} handle to “{position}”.</source>
        <translation>{station} का हैंडल “{position}” पर किया।</translation>
    </message>
    <message>
        <source>Turned {knob} of the {station} instrument to {position}.</source>
        <translation>{station} के ब्लॉक यंत्र का {knob} {position} किया।</translation>
    </message>
    <message>
        <source>two answers are the same</source>
        <translation>दो उत्तर एक जैसे हैं</translation>
    </message>
    <message>
        <source>Two buttons together: click one and then the other, or drag from one to the other. Esc lets go.</source>
        <translation>दो बटन एक साथ: पहले एक पर, फिर दूसरे पर क्लिक करें, या माउस दबाकर एक से दूसरे तक ले जाएं। Esc से बटन छूट जाता है।</translation>
    </message>
    <message>
        <source>Two relief engines that do not know of each other are making for the same spot.</source>
        <translation>दो सहायता इंजन, जिन्हें एक दूसरे का पता नहीं है, एक ही जगह की ओर बढ़ रहे हैं।</translation>
    </message>
    <message>
        <source>two routes from {signal} end at the button {button}; each needs its own</source>
        <translation>{signal} के दो रूट बटन {button} पर खत्म होते हैं; हर रूट का अपना बटन चाहिए</translation>
    </message>
    <message>
        <source>Two trains have met</source>
        <translation>दो गाड़ियां टकरा गई हैं</translation>
    </message>
    <message>
        <source>Two trains that hold the same section can meet in it.</source>
        <translation>एक ही खंड पाने वाली दो गाड़ियां उसमें टकरा सकती हैं।</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>प्रकार</translation>
    </message>
    <message>
        <source>Type a name</source>
        <translation>नाम लिखें</translation>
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
        <source>Undo</source>
        <translation>पहले जैसा करें</translation>
    </message>
    <message>
        <source>Unsafe</source>
        <translation>असुरक्षित</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>बिना सेव किया काम</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe, so save often. {why}</source>
        <translation>बिना सेव किया काम सुरक्षित नहीं रखा जा सकता, इसलिए बार-बार सेव करते रहें। {why}</translation>
    </message>
    <message>
        <source>Until a code is repeated, he cannot know that it was understood.</source>
        <translation>जब तक घंटी का कोड दोहराया न जाए, वह नहीं जान सकता कि उसे समझ लिया गया है।</translation>
    </message>
    <message>
        <source>Until both booms are down, road traffic can be on the line.</source>
        <translation>जब तक दोनों बूम नीचे न हों, सड़क यातायात लाइन पर आ सकता है।</translation>
    </message>
    <message>
        <source>Until he has your word, the other end does not know that his last train is out of the section.</source>
        <translation>जब तक आप न बताएं, दूसरे स्टेशन को पता नहीं चलता कि उसकी पिछली गाड़ी खंड से निकल चुकी है।</translation>
    </message>
    <message>
        <source>Until it is reset, no signal can protect a train over that section.</source>
        <translation>रीसेट होने तक उस सेक्शन पर कोई सिगनल गाड़ी की रक्षा नहीं कर सकता।</translation>
    </message>
    <message>
        <source>Until the instrument shows the line set, the other end can still send a train.</source>
        <translation>जब तक ब्लॉक यंत्र लाइन सेट न दिखाए, दूसरा छोर गाड़ी भेज सकता है।</translation>
    </message>
    <message>
        <source>Until the reconnection is signed, the point&apos;s indication proves nothing.</source>
        <translation>पुनर्संयोजन पर हस्ताक्षर होने तक कांटे का इंडिकेशन कुछ सिद्ध नहीं करता।</translation>
    </message>
    <message>
        <source>Until then it is out of use.</source>
        <translation>तब तक उसका प्रयोग बंद रहता है।</translation>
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
        <source>Up trains run</source>
        <translation>अप गाड़ियों की दिशा</translation>
    </message>
    <message>
        <source>Use it only when both ends have made sure that the last train arrived complete.</source>
        <translation>इसका प्रयोग तभी करें जब दोनों छोर पिछली गाड़ी का पूर्ण आगमन सुनिश्चित कर लें।</translation>
    </message>
    <message>
        <source>Use the buttons beside the picture.</source>
        <translation>चित्र के पास वाले बटन दबाएं।</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>वाहन</translation>
    </message>
    <message>
        <source>Vehicles are on it</source>
        <translation>इस पर वाहन हैं</translation>
    </message>
    <message>
        <source>Vehicles are on it, or foul of it</source>
        <translation>इस पर वाहन हैं, या इसे फाउल कर रहे हैं</translation>
    </message>
    <message>
        <source>Vehicles on line {line}, with no engine</source>
        <translation>लाइन {line} पर वाहन, बिना इंजन के</translation>
    </message>
    <message>
        <source>Vehicles running away</source>
        <translation>वाहन लुढ़क भागे हैं</translation>
    </message>
    <message>
        <source>Vehicles that a train has left behind in the section go unnoticed.</source>
        <translation>गाड़ी के जो डिब्बे खंड में पीछे रह गए, उनका पता नहीं चलता।</translation>
    </message>
    <message>
        <source>Version {number}</source>
        <translation>संस्करण {number}</translation>
    </message>
    <message>
        <source>VHF set</source>
        <translation>VHF सेट</translation>
    </message>
    <message>
        <source>View</source>
        <translation>देखें</translation>
    </message>
    <message>
        <source>Wagons must be placed</source>
        <translation>वैगन लगाने हैं</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>रुकें</translation>
    </message>
    <message>
        <source>Wait a moment, and watch.</source>
        <translation>थोड़ा रुकें और देखें।</translation>
    </message>
    <message>
        <source>Wait at {signal} for line clear.</source>
        <translation>{signal} पर लाइन क्लियर की प्रतीक्षा करें।</translation>
    </message>
    <message>
        <source>Wait at {signal}.</source>
        <translation>{signal} पर इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for Control&apos;s orders.</source>
        <translation>कंट्रोल के आदेश का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for crank handle {handle}.</source>
        <translation>क्रैंक हैंडल {handle} का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for gate {gate} to report that it is closed.</source>
        <translation>फाटक {gate} से बंद होने की सूचना का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for the consent of {station}.</source>
        <translation>{station} की सहमति की प्रतीक्षा करें।</translation>
    </message>
    <message>
        <source>Wait for the loco pilot of {train} to answer.</source>
        <translation>{train} के लोको पायलट के जवाब का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for the points to go over.</source>
        <translation>कांटे सेट होने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for the pointsman.</source>
        <translation>कांटावाले का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for {signal} to clear.</source>
        <translation>{signal} के &apos;ऑफ&apos; होने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for {station} to give line clear.</source>
        <translation>{station} से लाइन क्लियर मिलने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait for {train} to go by.</source>
        <translation>{train} के निकलने की प्रतीक्षा करें।</translation>
    </message>
    <message>
        <source>Wait for {train} to stop at {signal}.</source>
        <translation>{train} के {signal} पर रुकने का इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait until line {line} is clear, to block it.</source>
        <translation>लाइन {line} को ब्लॉक करने के लिए उसके साफ होने तक इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait until no train needs point {point}.</source>
        <translation>जब तक किसी गाड़ी को कांटा {point} की जरूरत है, तब तक रुकें।</translation>
    </message>
    <message>
        <source>Wait until the last train is out of the {station} section.</source>
        <translation>पिछली गाड़ी के {station} खंड से बाहर होने तक इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait until the points are clamped.</source>
        <translation>कांटे क्लैम्प होने तक इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait until the road is free for {train}.</source>
        <translation>{train} के लिए रास्ता खाली होने तक इंतजार करें।</translation>
    </message>
    <message>
        <source>Wait: the clock runs fast until something is due.</source>
        <translation>प्रतीक्षा करें: अगला काम आने तक घड़ी तेज चलेगी।</translation>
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
        <source>Warn both ends at once: part of it may be in the section.</source>
        <translation>दोनों छोरों को तुरंत सचेत करें: गाड़ी का कोई हिस्सा खंड में हो सकता है।</translation>
    </message>
    <message>
        <source>Warn {station} that {train} has no tail lamp or board.</source>
        <translation>{station} को सचेत करें कि {train} पर टेल लैम्प या बोर्ड नहीं है।</translation>
    </message>
    <message>
        <source>Watch the amber pointer.</source>
        <translation>पीले सूचक पर नजर रखें।</translation>
    </message>
    <message>
        <source>Watch the clamp and the padlock go on.</source>
        <translation>क्लैम्प और पैडलॉक लगते हुए देखें।</translation>
    </message>
    <message>
        <source>Watch the running time of such a train, and report one that ran too fast.</source>
        <translation>ऐसी गाड़ी के चालन समय पर नजर रखें, और जो ज्यादा तेज चली हो उसकी रिपोर्ट करें।</translation>
    </message>
    <message>
        <source>Watch the running times, and tell Control.</source>
        <translation>चालन समय पर नजर रखें और कंट्रोल को बताएं।</translation>
    </message>
    <message>
        <source>Watch {train} make its move.</source>
        <translation>{train} के संचलन पर नजर रखें।</translation>
    </message>
    <message>
        <source>Watch {train} pass {signal}.</source>
        <translation>{train} को {signal} पार करते देखें।</translation>
    </message>
    <message>
        <source>We are working by the automatic signals. You need no line clear.</source>
        <translation>हम स्वचालित सिगनलों से संचालन कर रहे हैं। आपको लाइन क्लियर की जरूरत नहीं है।</translation>
    </message>
    <message>
        <source>We have not arrived yet.</source>
        <translation>हम अभी पहुंचे नहीं हैं।</translation>
    </message>
    <message>
        <source>Weak rules</source>
        <translation>नियम जिनमें कमजोरी है</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>बुध</translation>
    </message>
    <message>
        <source>Well done!</source>
        <translation>बहुत बढ़िया!</translation>
    </message>
    <message>
        <source>Went out to look at {gear}.</source>
        <translation>मौके पर जाकर {gear} देखा।</translation>
    </message>
    <message>
        <source>Went out to watch {train} through.</source>
        <translation>{train} को गुजरते देखने बाहर गए।</translation>
    </message>
    <message>
        <source>Went with the pointsman to see point {point} clamped.</source>
        <translation>कांटा {point} अपने सामने क्लैम्प कराने कांटावाले के साथ गए।</translation>
    </message>
    <message>
        <source>What are your orders for {train}?</source>
        <translation>{train} के लिए आपका क्या आदेश है?</translation>
    </message>
    <message>
        <source>What could have come of it</source>
        <translation>क्या हो सकता था</translation>
    </message>
    <message>
        <source>What does it show?</source>
        <translation>यह क्या दिखा रहा है?</translation>
    </message>
    <message>
        <source>What happened afterwards</source>
        <translation>बाद में क्या हुआ</translation>
    </message>
    <message>
        <source>What happens</source>
        <translation>क्या होता है</translation>
    </message>
    <message>
        <source>What is on its last vehicle?</source>
        <translation>आखिरी वाहन पर क्या है?</translation>
    </message>
    <message>
        <source>What it cost</source>
        <translation>क्या नुकसान हुआ</translation>
    </message>
    <message>
        <source>What mattered</source>
        <translation>मुख्य बातें</translation>
    </message>
    <message>
        <source>What mattered most</source>
        <translation>सबसे अहम बात</translation>
    </message>
    <message>
        <source>What should have been</source>
        <translation>क्या होना चाहिए था</translation>
    </message>
    <message>
        <source>What was covered:</source>
        <translation>क्या-क्या जांचा गया:</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>क्या किया गया</translation>
    </message>
    <message>
        <source>When</source>
        <translation>कब</translation>
    </message>
    <message>
        <source>When a loco pilot reports it defective, tell the signal maintainer to attend at once.</source>
        <translation>लोको पायलट उसे खराब बताए तो सिगनल अनुरक्षक को तुरंत पहुंचने को कहें।</translation>
    </message>
    <message>
        <source>When a second train reports it red with its section empty, declare it defective and have the station in rear give every train T/A 912. No train may then follow another in that block section.</source>
        <translation>जब दूसरी गाड़ी भी बताए कि उसका सेक्शन खाली होते हुए भी सिगनल लाल है, तो उसे खराब घोषित करें और पिछले स्टेशन से हर गाड़ी को T/A 912 दिलवाएं। तब उस ब्लॉक खंड में एक गाड़ी के पीछे दूसरी गाड़ी नहीं जा सकती।</translation>
    </message>
    <message>
        <source>When a signal fails</source>
        <translation>जब सिगनल खराब हो</translation>
    </message>
    <message>
        <source>When a track circuit has failed, points are thrown and routes are released by the emergency procedure.</source>
        <translation>ट्रैक सर्किट खराब होने पर आपात कार्यविधि से कांटे चलाए और रूट रिलीज किए जाते हैं।</translation>
    </message>
    <message>
        <source>When guided, run the clock fast while nothing is due</source>
        <translation>निर्देशित अभ्यास में कोई काम न होने पर घड़ी तेज चलाएं</translation>
    </message>
    <message>
        <source>When the battery runs down, every signal goes dark.</source>
        <translation>बैटरी खत्म होने पर सारे सिगनल बुझ जाते हैं।</translation>
    </message>
    <message>
        <source>When the block instrument fails</source>
        <translation>जब ब्लॉक यंत्र खराब हो</translation>
    </message>
    <message>
        <source>When the traction and local supplies both fail, a battery takes over by itself. Have the generator started at once, to keep it charged.</source>
        <translation>कर्षण और स्थानीय, दोनों बिजली सप्लाई बंद होने पर बैटरी अपने आप सप्लाई संभाल लेती है। उसे चार्ज रखने के लिए तुरंत जनरेटर चालू कराएं।</translation>
    </message>
    <message>
        <source>When the train has passed, go and see {track}.</source>
        <translation>गाड़ी निकल जाने पर जाकर {track} देखें।</translation>
    </message>
    <message>
        <source>When the visibility test object cannot be seen, a trained man goes to each end and places detonators 270 m outside the first stop signal. The detonator register accounts for each one.</source>
        <translation>जब दृश्यता परीक्षण वस्तु दिखाई न दे, तो हर छोर पर एक प्रशिक्षित कर्मचारी जाकर प्रथम रोक सिगनल से 270 मी. बाहर पटाखे लगाता है। हर पटाखे का हिसाब पटाखा पंजिका में रहता है।</translation>
    </message>
    <message>
        <source>When the visibility test object cannot be seen, detonators are placed outside the first stop signal. A register accounts for them.</source>
        <translation>दृश्यता परीक्षण लक्ष्य दिखाई न दे तो प्रथम रोक सिगनल के बाहर पटाखे लगाए जाते हैं। उनका हिसाब पंजिका में रखा जाता है।</translation>
    </message>
    <message>
        <source>When {train} has arrived, shunt it to line {line}.</source>
        <translation>{train} के आ जाने पर उसे शंट करके लाइन {line} पर ले जाएं।</translation>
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
        <source>Where the line is under repair, or needs care for another reason, the crew is given T/409. It states the km, the reason and the speed.</source>
        <translation>जहां लाइन की मरम्मत चल रही हो, या किसी और कारण से सावधानी जरूरी हो, वहां गाड़ी के कर्मीदल को T/409 दिया जाता है। उसमें कि.मी., कारण और गति लिखे होते हैं।</translation>
    </message>
    <message>
        <source>Where the trains really are</source>
        <translation>गाड़ियां असल में कहां हैं</translation>
    </message>
    <message>
        <source>Which do you mean by “{words}”: {choices}? Please write it out.</source>
        <translation>“{words}” से आपका मतलब किससे है: {choices}? कृपया पूरा लिखें।</translation>
    </message>
    <message>
        <source>Which trains are coming?</source>
        <translation>कौन-कौन सी गाड़ियां आ रही हैं?</translation>
    </message>
    <message>
        <source>While the handle is out, its points can be moved by hand and their signals stay at on.</source>
        <translation>हैंडल बाहर रहने तक उसके कांटे हाथ से चलाए जा सकते हैं और उनके सिगनल &apos;ऑन&apos; रहते हैं।</translation>
    </message>
    <message>
        <source>White: line clear has been obtained, and the block instrument has freed this signal.</source>
        <translation>सफेद: लाइन क्लियर मिल गया है, और ब्लॉक यंत्र ने यह सिगनल रिलीज कर दिया है।</translation>
    </message>
    <message>
        <source>White: the direction of traffic is set for a train from this station.</source>
        <translation>सफेद: यातायात की दिशा इस स्टेशन से जाने वाली गाड़ी के लिए सेट है।</translation>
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
        <source>Whoever is in the relay room can make a signal lie, and there would be no record.</source>
        <translation>रिले रूम में मौजूद व्यक्ति सिगनल से गलत आस्पेक्ट दिखवा सकता है, और उसका कोई रिकार्ड नहीं होगा।</translation>
    </message>
    <message>
        <source>Windows could not load the graphics library Qt ({cause}). Station Master needs Windows 10 or later, with its updates. If you start it with run.py, install the Microsoft Visual C++ Redistributable too.</source>
        <translation>Windows ग्राफिक्स लाइब्रेरी Qt को लोड नहीं कर सका ({cause})। स्टेशन मास्टर के लिए Windows 10 या उससे नया संस्करण, उसके अपडेट सहित, चाहिए। run.py से चलाते हों तो Microsoft Visual C++ Redistributable भी इंस्टॉल करें।</translation>
    </message>
    <message>
        <source>With a track circuit failed, see for yourself that the route is rightly set and clear before you take off the calling-on signal.</source>
        <translation>ट्रैक सर्किट खराब हो तो कॉलिंग-ऑन सिगनल &apos;ऑफ&apos; करने से पहले स्वयं देखें कि रूट सही सेट और साफ है।</translation>
    </message>
    <message>
        <source>With its A marker out, the loco pilot whistles, waits one minute by day or two by night, and draws up to the gate. He crosses on a hand signal; with the marker lit, it is passed like any automatic signal.</source>
        <translation>इसका &apos;A&apos; मार्कर बुझा हो तो लोको पायलट सीटी देता है, दिन में एक या रात में दो मिनट इंतजार करता है, और फाटक तक बढ़ता है। वह हैंड सिगनल मिलने पर फाटक पार करता है; मार्कर जल रहा हो तो यह सिगनल किसी भी स्वचालित सिगनल की तरह पार किया जाता है।</translation>
    </message>
    <message>
        <source>With lamps marked, red has a level bar, yellow a slanting one and green an upright one.</source>
        <translation>बत्तियों पर निशान चालू हों, तो लाल पर आड़ी, पीली पर तिरछी और हरी पर खड़ी पट्टी दिखती है।</translation>
    </message>
    <message>
        <source>With line clear and the direction of traffic obtained, clamp and padlock the points and issue T/D 912, for at most 25 km/h to the next station. No train follows until this one has arrived there.</source>
        <translation>लाइन क्लियर और यातायात की दिशा मिल जाने पर कांटों को क्लैम्प और पैडलॉक करें और अगले स्टेशन तक अधिकतम 25 कि.मी./घंटा के लिए T/D 912 जारी करें। इस गाड़ी के वहां पहुंचने तक पीछे कोई गाड़ी नहीं जाती।</translation>
    </message>
    <message>
        <source>With no axle counter, a vehicle left behind in the section goes unnoticed.</source>
        <translation>एक्सल काउंटर न होने से, खंड में पीछे रह गए डिब्बे का पता नहीं चलता।</translation>
    </message>
    <message>
        <source>With no axle counter, only a person can say so.</source>
        <translation>एक्सल काउंटर न हो तो यह कोई व्यक्ति ही बता सकता है।</translation>
    </message>
    <message>
        <source>With no direction of traffic set, the signals do not keep an opposing train out.</source>
        <translation>यातायात की दिशा स्थापित न हो तो सिगनल सामने की गाड़ी को नहीं रोकते।</translation>
    </message>
    <message>
        <source>With no instrument, there is no record of who holds the section.</source>
        <translation>यंत्र न होने से, कहीं दर्ज नहीं रहता कि खंड किसके पास है।</translation>
    </message>
    <message>
        <source>With no restriction, it needs T/A 409 to say so.</source>
        <translation>कोई प्रतिबंध न हो, तो यही बताने के लिए उसे T/A 409 देना जरूरी है।</translation>
    </message>
    <message>
        <source>With no signals and no telephone, nobody knows what is in the section.</source>
        <translation>सिगनल और टेलीफोन दोनों न हों तो कोई नहीं जानता कि खंड में क्या है।</translation>
    </message>
    <message>
        <source>With no signals and no telephone, time is all that keeps two trains apart.</source>
        <translation>सिगनल और टेलीफोन न हों तो दो गाड़ियों को केवल समय का अंतर अलग रखता है।</translation>
    </message>
    <message>
        <source>With no starter and no paper, a loco pilot cannot know that the road out is his.</source>
        <translation>प्रस्थान सिगनल और फार्म दोनों न हों तो लोको पायलट नहीं जान सकता कि बाहर का मार्ग उसी का है।</translation>
    </message>
    <message>
        <source>With no word from the other end, a train may be coming the other way.</source>
        <translation>दूसरे छोर से संपर्क न हो तो सामने से गाड़ी आ रही हो सकती है।</translation>
    </message>
    <message>
        <source>With no written authority, a shunt passes a signal at on over points that nobody has vouched for.</source>
        <translation>लिखित प्राधिकार के बिना शंटिंग &apos;ऑन&apos; सिगनल पार करके ऐसे कांटों पर जाती है जिनकी जिम्मेदारी किसी ने नहीं ली।</translation>
    </message>
    <message>
        <source>With the A marker lit, a train passes a red signal in fog, toward a train that it cannot see.</source>
        <translation>A मार्कर जलता रहे तो गाड़ी कोहरे में लाल सिगनल पार करके ऐसी गाड़ी की ओर बढ़ती है जो उसे दिखती नहीं।</translation>
    </message>
    <message>
        <source>With the A marker out, the section takes fewer trains than it could.</source>
        <translation>A मार्कर बुझा रहे तो खंड में क्षमता से कम गाड़ियां चलती हैं।</translation>
    </message>
    <message>
        <source>With the key out, the panel takes no order.</source>
        <translation>चाबी बाहर हो तो पैनल कोई आदेश नहीं लेता।</translation>
    </message>
    <message>
        <source>With the knob reversed, the signals clear for the main line by themselves.</source>
        <translation>नॉब रिवर्स रहे तो सिगनल अपने आप मेन लाइन के लिए &apos;ऑफ&apos; हो जाते हैं।</translation>
    </message>
    <message>
        <source>With the signal at on nothing locks the points, and they can move under the train.</source>
        <translation>सिगनल &apos;ऑन&apos; हो तो कांटों को कुछ लॉक नहीं करता, और वे गाड़ी के नीचे चल सकते हैं।</translation>
    </message>
    <message>
        <source>With the signals given up, nothing keeps two trains apart.</source>
        <translation>सिगनल काम में न होने से, दो गाड़ियों को अलग रखने वाला कुछ नहीं रहता।</translation>
    </message>
    <message>
        <source>With these written, the entry is closed.</source>
        <translation>इन्हें लिखते ही प्रविष्टि बंद हो जाएगी।</translation>
    </message>
    <message>
        <source>With three aspects, the signals behind a train show red, yellow and green. With four, they show red, yellow, double yellow and green.</source>
        <translation>तीन आस्पेक्ट वाली व्यवस्था में गाड़ी के पीछे के सिगनल लाल, पीला और हरा दिखाते हैं। चार आस्पेक्ट वाली में वे लाल, पीला, दो पीले और हरा दिखाते हैं।</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>वापस लें</translation>
    </message>
    <message>
        <source>Withdraw your hand signal at {signal}.</source>
        <translation>{signal} पर अपना हैंड सिगनल हटा लें।</translation>
    </message>
    <message>
        <source>Without line clear, another train may be in the section or about to enter it.</source>
        <translation>लाइन क्लियर के बिना दूसरी गाड़ी खंड में हो सकती है या उसमें आने वाली हो सकती है।</translation>
    </message>
    <message>
        <source>Without the ticket, a loco pilot has no proof that the block section is his alone.</source>
        <translation>टिकट के बिना लोको पायलट के पास कोई प्रमाण नहीं कि ब्लॉक खंड केवल उसी के लिए है।</translation>
    </message>
    <message>
        <source>Without this step: {reason}</source>
        <translation>यह न किया जाए तो: {reason}</translation>
    </message>
    <message>
        <source>Word for another signal vouches for a stretch of line that you have not looked at.</source>
        <translation>दूसरे सिगनल का नाम लेकर आप लाइन के उस हिस्से का भरोसा देते हैं जिसे आपने देखा ही नहीं।</translation>
    </message>
    <message>
        <source>Work every train, and keep none standing without cause.</source>
        <translation>हर गाड़ी का संचालन करें, और किसी को बिना कारण खड़ी न रखें।</translation>
    </message>
    <message>
        <source>Work it as failed until you have the maintainer&apos;s written memo.</source>
        <translation>अनुरक्षक का लिखित मेमो मिलने तक उसे खराब मानकर काम करें।</translation>
    </message>
    <message>
        <source>Work it both ways, and watch its indication.</source>
        <translation>उसे दोनों ओर चलाएं, और उसका इंडिकेशन देखें।</translation>
    </message>
    <message>
        <source>Work that the track needs is left undone.</source>
        <translation>रेलपथ का जरूरी काम रह जाता है।</translation>
    </message>
    <message>
        <source>Work the trains by the book, and deal with whatever happens.</source>
        <translation>गाड़ियों का संचालन नियमानुसार करें, और जो भी स्थिति आए उससे निपटें।</translation>
    </message>
    <message>
        <source>Work the two sections as one: obtain line clear, and give a ticket that names it.</source>
        <translation>दोनों खंडों को एक मानें: लाइन क्लियर लें, और टिकट दें जिसमें यह सिगनल लिखा हो।</translation>
    </message>
    <message>
        <source>Work to be done</source>
        <translation>किए जाने वाले काम</translation>
    </message>
    <message>
        <source>worked by the model</source>
        <translation>आदर्श स्टेशन मास्टर ने काम किया</translation>
    </message>
    <message>
        <source>Worked point {gear} from the panel.</source>
        <translation>पैनल से कांटा {gear} चलाया।</translation>
    </message>
    <message>
        <source>Worked point {gear} with the emergency button.</source>
        <translation>आपात बटन से कांटा {gear} चलाया।</translation>
    </message>
    <message>
        <source>Working the block section</source>
        <translation>ब्लॉक खंड का संचालन</translation>
    </message>
    <message>
        <source>Working the drills</source>
        <translation>अभ्यास चलाए जा रहे हैं</translation>
    </message>
    <message>
        <source>Working the semi-automatic signals</source>
        <translation>अर्ध-स्वचालित सिगनलों का संचालन</translation>
    </message>
    <message>
        <source>Working trains</source>
        <translation>गाड़ियों का संचालन</translation>
    </message>
    <message>
        <source>write &quot;a name&quot;, or [&quot;English&quot;, &quot;Hindi&quot;]</source>
        <translation>&quot;नाम&quot; लिखें, या [&quot;अंग्रेजी&quot;, &quot;हिन्दी&quot;]</translation>
    </message>
    <message>
        <source>write a command, a wait, model until COMMAND, or model for SECONDS</source>
        <translation>कोई कमांड, wait, model until COMMAND या model for SECONDS लिखें</translation>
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
        <source>Write each point with the way that it must lie, such as 21N, 22R.</source>
        <translation>हर कांटे के साथ लिखें कि वह किस स्थिति में होना चाहिए, जैसे 21N, 22R</translation>
    </message>
    <message>
        <source>Write in the register</source>
        <translation>पंजिका में लिखें</translation>
    </message>
    <message>
        <source>Write it when it is back.</source>
        <translation>वापस आ जाने पर ही इसे लिखें।</translation>
    </message>
    <message>
        <source>Write or edit a drill at {station}…</source>
        <translation>{station} का अभ्यास लिखें या बदलें…</translation>
    </message>
    <message>
        <source>Write or edit a drill…</source>
        <translation>अभ्यास लिखें या बदलें…</translation>
    </message>
    <message>
        <source>write the name as [&quot;English&quot;, &quot;Hindi&quot;]</source>
        <translation>नाम ऐसे लिखें: [&quot;अंग्रेजी&quot;, &quot;हिन्दी&quot;]</translation>
    </message>
    <message>
        <source>write the number of the paragraph in quotes, such as &quot;6.2&quot;</source>
        <translation>पैरा संख्या उद्धरण चिह्नों में लिखें, जैसे &quot;6.2&quot;</translation>
    </message>
    <message>
        <source>write the size as 1366x768, each side from {least} to {most}</source>
        <translation>आकार 1366x768 की तरह लिखें; लम्बाई और चौड़ाई {least} से {most} तक हों</translation>
    </message>
    <message>
        <source>Write the station beyond the advanced starter.</source>
        <translation>अग्रिम प्रस्थान सिगनल के आगे वाला स्टेशन लिखें।</translation>
    </message>
    <message>
        <source>write two or more places, such as &quot;8,5 11,5&quot;</source>
        <translation>दो या अधिक स्थान लिखें, जैसे &quot;8,5 11,5&quot;</translation>
    </message>
    <message>
        <source>Write up the charge book, and sign it.</source>
        <translation>चार्ज बुक भरकर हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Write what really happened.</source>
        <translation>वही लिखें जो वास्तव में हुआ।</translation>
    </message>
    <message>
        <source>write when as: TRAIN entered, TRAIN arrived, TRAIN left, TRAIN passed SIGNAL, or SIGNAL clears</source>
        <translation>when ऐसे लिखें: TRAIN entered, TRAIN arrived, TRAIN left, TRAIN passed SIGNAL, या SIGNAL clears</translation>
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
        <source>Yellow: the other end is co-operating. Press SET.</source>
        <translation>पीली: दूसरा छोर सहयोग दे रहा है। SET दबाएं।</translation>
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
        <source>Yellow: you are co-operating. The other end can set the direction.</source>
        <translation>पीली: आप सहयोग दे रहे हैं। दूसरा छोर दिशा सेट कर सकता है।</translation>
    </message>
    <message>
        <source>You advised that {signal} was right while it was still failed.</source>
        <translation>आपने {signal} के ठीक होने की सूचना दी, जबकि वह तब भी खराब था।</translation>
    </message>
    <message>
        <source>You allowed point {point} to be disconnected while a train needed it.</source>
        <translation>आपने कांटा {point} के वियोजन की अनुमति दी, जबकि एक गाड़ी को उसकी जरूरत थी।</translation>
    </message>
    <message>
        <source>you are in the office already</source>
        <translation>आप पहले से कार्यालय में हैं</translation>
    </message>
    <message>
        <source>You are not needed. Go on as the signals allow.</source>
        <translation>आपकी जरूरत नहीं है। सिगनलों के अनुसार आगे जाएं।</translation>
    </message>
    <message>
        <source>You are on the wrong road. Set back on to your line.</source>
        <translation>आप गलत रास्ते पर हैं। अपनी लाइन पर बैक करें।</translation>
    </message>
    <message>
        <source>You are on your way to {track}.</source>
        <translation>आप {track} की ओर जा रहे हैं।</translation>
    </message>
    <message>
        <source>You are on your way, and the panel is out of reach. Next event saves the wait.</source>
        <translation>आप रास्ते में हैं, और पैनल आपकी पहुंच से बाहर है। प्रतीक्षा से बचने के लिए “अगली घटना” दबाएं।</translation>
    </message>
    <message>
        <source>you are outside; come in first</source>
        <translation>आप बाहर हैं; पहले अंदर आएं</translation>
    </message>
    <message>
        <source>You asked for a reset with no word that {train} was complete.</source>
        <translation>{train} के पूर्ण आगमन की पुष्टि के बिना आपने रीसेट मांगा।</translation>
    </message>
    <message>
        <source>You asked for a reset with {train} in the section.</source>
        <translation>{train} के खंड में रहते आपने रीसेट मांगा।</translation>
    </message>
    <message>
        <source>You asked for {signal} before a train had stopped at it.</source>
        <translation>आपने {signal} पर गाड़ी के रुकने से पहले ही उसे &apos;ऑफ&apos; करना चाहा।</translation>
    </message>
    <message>
        <source>You asked line clear for {train} too soon.</source>
        <translation>आपने {train} के लिए लाइन क्लियर समय से पहले मांगा।</translation>
    </message>
    <message>
        <source>You asked {station} without calling attention.</source>
        <translation>आपने “ध्यान दें” की घंटी दिए बिना {station} से पूछा।</translation>
    </message>
    <message>
        <source>You blocked line {line} with a train on it, or signalled into it.</source>
        <translation>आपने लाइन {line} को तब ब्लॉक किया जब उस पर गाड़ी थी, या उस पर आने के लिए गाड़ी को सिगनल दिया हुआ था।</translation>
    </message>
    <message>
        <source>You called a train on with vehicles on {track}.</source>
        <translation>{track} पर वाहन होते हुए आपने गाड़ी को कॉलिंग-ऑन पर बुलाया।</translation>
    </message>
    <message>
        <source>You called a train on without seeing how point {point} was set.</source>
        <translation>कांटा {point} कैसे सेट है, यह देखे बिना आपने गाड़ी को कॉलिंग-ऑन पर बुलाया।</translation>
    </message>
    <message>
        <source>You cancelled the route from {signal} without telling {train}.</source>
        <translation>आपने {train} को बताए बिना {signal} का रूट रद्द किया।</translation>
    </message>
    <message>
        <source>You closed the section without ringing {train} out of it.</source>
        <translation>आपने {train} के खंड से बाहर होने की घंटी दिए बिना &apos;लाइन क्लोज्ड&apos; कर दिया।</translation>
    </message>
    <message>
        <source>You dealt with line clear for {train} without Control&apos;s orders.</source>
        <translation>आपने कंट्रोल के आदेश के बिना {train} के लाइन क्लियर की कार्रवाई की।</translation>
    </message>
    <message>
        <source>You declared {signal} defective too soon.</source>
        <translation>आपने {signal} को समय से पहले खराब घोषित कर दिया।</translation>
    </message>
    <message>
        <source>You declared {train} arrived while it was still in the section.</source>
        <translation>आपने {train} का आगमन घोषित कर दिया, जबकि वह तब भी खंड में थी।</translation>
    </message>
    <message>
        <source>You declared {train} complete with its rear still in the section.</source>
        <translation>आपने {train} को पूर्ण घोषित कर दिया, जबकि उसका पिछला हिस्सा अभी खंड में था।</translation>
    </message>
    <message>
        <source>You declared {train} complete without seeing its tail, or asking its guard.</source>
        <translation>आपने न {train} का पिछला सिरा देखा, न उसके गार्ड से पूछा, और उसे पूर्ण घोषित कर दिया।</translation>
    </message>
    <message>
        <source>You declared {train} complete, though you had seen no tail lamp on it.</source>
        <translation>आपने {train} को पूरी घोषित किया, जबकि आपको उस पर टेल लैम्प नहीं दिखा था।</translation>
    </message>
    <message>
        <source>You did not acknowledge the bell of {station}.</source>
        <translation>आपने {station} की घंटी की पावती नहीं दी।</translation>
    </message>
    <message>
        <source>You did not answer {train}, which rang from {signal}.</source>
        <translation>{train} ने {signal} से फोन किया, और आपने उत्तर नहीं दिया।</translation>
    </message>
    <message>
        <source>You did not repeat the private number for {train}.</source>
        <translation>आपने {train} का प्राइवेट नम्बर नहीं दोहराया।</translation>
    </message>
    <message>
        <source>You did not report the arrival of {train}.</source>
        <translation>आपने {train} के आगमन की सूचना नहीं दी।</translation>
    </message>
    <message>
        <source>You did not ring the train into the {station} section.</source>
        <translation>आपने {station} खंड में गाड़ी के प्रवेश की घंटी नहीं दी।</translation>
    </message>
    <message>
        <source>You did not tell {station} that {train} had left.</source>
        <translation>आपने {station} को नहीं बताया कि {train} रवाना हो गई है।</translation>
    </message>
    <message>
        <source>You entered a failure of “{gear}”, which had not failed.</source>
        <translation>आपने “{gear}” की विफलता दर्ज की, जबकि उसमें खराबी नहीं थी।</translation>
    </message>
    <message>
        <source>You entered a test of points that were not worked both ways.</source>
        <translation>आपने ऐसे कांटों का परीक्षण दर्ज किया जो दोनों ओर चलाए नहीं गए थे।</translation>
    </message>
    <message>
        <source>You entered an unsignalled move, and there had been none.</source>
        <translation>आपने बिना सिगनल का संचलन दर्ज किया, जबकि ऐसा कोई संचलन नहीं हुआ था।</translation>
    </message>
    <message>
        <source>You entered the counter “{counter}”, which had not stepped.</source>
        <translation>आपने काउंटर “{counter}” दर्ज किया, जो बढ़ा ही नहीं था।</translation>
    </message>
    <message>
        <source>You entered the private number {number}, which was not given.</source>
        <translation>आपने प्राइवेट नम्बर {number} दर्ज किया, जो दिया ही नहीं गया था।</translation>
    </message>
    <message>
        <source>You entered {gear} as restored before the maintainer&apos;s memo.</source>
        <translation>आपने अनुरक्षक के मेमो से पहले ही {gear} का ठीक होना दर्ज कर दिया।</translation>
    </message>
    <message>
        <source>You entered {train} as arrived before it had come.</source>
        <translation>आपने {train} के आने से पहले ही उसका आगमन दर्ज कर दिया।</translation>
    </message>
    <message>
        <source>You entered {train}, and there was no such train.</source>
        <translation>आपने {train} दर्ज की, जबकि ऐसी कोई गाड़ी नहीं थी।</translation>
    </message>
    <message>
        <source>You filled in “{column}” for {gear} before the maintainer had done so.</source>
        <translation>आपने {gear} के लिए “{column}” अनुरक्षक से पहले स्वयं भर दिया।</translation>
    </message>
    <message>
        <source>You freed the overlap while {train} was still running in.</source>
        <translation>{train} अभी अंदर आ ही रही थी और आपने ओवरलैप रिलीज कर दिया।</translation>
    </message>
    <message>
        <source>You gave line clear for {train} while {other} had the section.</source>
        <translation>आपने {train} के लिए लाइन क्लियर दिया, जबकि खंड {other} के पास था।</translation>
    </message>
    <message>
        <source>You gave line clear for {train} with vehicles on {track}.</source>
        <translation>आपने {train} के लिए लाइन क्लियर दिया, जबकि {track} पर वाहन थे।</translation>
    </message>
    <message>
        <source>You gave line clear while a shunt could enter the section.</source>
        <translation>आपने लाइन क्लियर दिया, जबकि शंटिंग खंड में जा सकती थी।</translation>
    </message>
    <message>
        <source>You gave out the relay room&apos;s key before entering it.</source>
        <translation>आपने प्रविष्टि करने से पहले रिले रूम की चाबी दे दी।</translation>
    </message>
    <message>
        <source>You gave the private number {number}.</source>
        <translation>आपने प्राइवेट नम्बर {number} दिया।</translation>
    </message>
    <message>
        <source>You gave the road {route} across the one that {train} held on paper.</source>
        <translation>आपने रास्ता {route} दिया, जो लिखित प्राधिकार पर {train} को मिले रास्ते को काटता था।</translation>
    </message>
    <message>
        <source>You gave {form} before the direction of traffic was set.</source>
        <translation>आपने यातायात की दिशा सेट होने से पहले {form} दे दिया।</translation>
    </message>
    <message>
        <source>You gave {form} before the instrument showed the line set for the train.</source>
        <translation>यंत्र पर गाड़ी के लिए लाइन सेट दिखने से पहले ही आपने {form} दे दिया।</translation>
    </message>
    <message>
        <source>You gave {form} before you had tried every telephone.</source>
        <translation>आपने सभी टेलीफोन आजमाने से पहले {form} दे दिया।</translation>
    </message>
    <message>
        <source>You gave {form} without trying to take {signal} off.</source>
        <translation>आपने {signal} को &apos;ऑफ&apos; करने की कोशिश किए बिना {form} दिया।</translation>
    </message>
    <message>
        <source>You gave {train} a private number that was not that of its line clear.</source>
        <translation>आपने {train} को जो प्राइवेट नम्बर दिया वह उसके लाइन क्लियर का नहीं था।</translation>
    </message>
    <message>
        <source>You gave {train} a shunting token.</source>
        <translation>आपने {train} को शंटिंग टोकन दिया।</translation>
    </message>
    <message>
        <source>You gave {train} {form} while {other} was in the section.</source>
        <translation>आपने {train} को {form} दिया, जबकि {other} खंड में थी।</translation>
    </message>
    <message>
        <source>You gave {train} {form} with no line clear for it.</source>
        <translation>आपने {train} को {form} दिया, जबकि उसके लिए लाइन क्लियर नहीं था।</translation>
    </message>
    <message>
        <source>You gave {train} {form}.</source>
        <translation>आपने {train} को {form} दिया।</translation>
    </message>
    <message>
        <source>You go out to watch {train} through.</source>
        <translation>आप {train} को गुजरते देखने बाहर जाते हैं।</translation>
    </message>
    <message>
        <source>You handed over without a word of: {items}.</source>
        <translation>आपने इनका उल्लेख किए बिना चार्ज सौंप दिया: {items}</translation>
    </message>
    <message>
        <source>You have line clear from {station}.</source>
        <translation>आपको {station} से लाइन क्लियर मिल चुका है।</translation>
    </message>
    <message>
        <source>you have not gone out to see {subject}</source>
        <translation>आप {subject} को देखने बाहर नहीं गए हैं</translation>
    </message>
    <message>
        <source>you have not seen {subject} yet</source>
        <translation>आपने अभी {subject} को नहीं देखा है</translation>
    </message>
    <message>
        <source>You have seen it clear. Throw point {point} with the emergency button.</source>
        <translation>आपने उसे साफ देख लिया है। आपात बटन से कांटा {point} चलाएं।</translation>
    </message>
    <message>
        <source>You have seen {track} clear. Reset its axle counter.</source>
        <translation>आप {track} को साफ देख चुके हैं। उसका एक्सल काउंटर रीसेट करें।</translation>
    </message>
    <message>
        <source>You have still to pass it.</source>
        <translation>इसमें अभी उत्तीर्ण होना बाकी है।</translation>
    </message>
    <message>
        <source>You have taken line clear without asking me. Ask for it, or cancel it.</source>
        <translation>आपने मुझसे पूछे बिना लाइन क्लियर ले लिया है। इसे मांगें, या रद्द करें।</translation>
    </message>
    <message>
        <source>You have watched {train} go by.</source>
        <translation>आपने {train} को गुजरते देखा।</translation>
    </message>
    <message>
        <source>You left the clamping of point {point} to the pointsman.</source>
        <translation>आपने कांटा {point} को क्लैम्प करने का काम कांटावाले के भरोसे छोड़ दिया।</translation>
    </message>
    <message>
        <source>You let a train pass {signal} with {other} ahead of it.</source>
        <translation>आपने एक गाड़ी को {signal} पार करने दिया, जबकि उसके आगे {other} थी।</translation>
    </message>
    <message>
        <source>You let a train toward line {line}, which was blocked.</source>
        <translation>आपने एक गाड़ी को लाइन {line} की ओर जाने दिया, जो ब्लॉक थी।</translation>
    </message>
    <message>
        <source>You let {train} follow {other} before that had arrived.</source>
        <translation>आपने {other} के पहुंचने से पहले ही {train} को उसके पीछे जाने दिया।</translation>
    </message>
    <message>
        <source>You let {train} go toward {track} without seeing it clear.</source>
        <translation>{track} को साफ देखे बिना आपने {train} को उसकी ओर जाने दिया।</translation>
    </message>
    <message>
        <source>You let {train} pass {signal} with no line clear for it.</source>
        <translation>आपने {train} को बिना लाइन क्लियर के {signal} पार करने दिया।</translation>
    </message>
    <message>
        <source>You let {train} pass {signal}, on the telephone.</source>
        <translation>आपने टेलीफोन पर {train} को {signal} पार करने की अनुमति दी।</translation>
    </message>
    <message>
        <source>You let {train} pass {signal}.</source>
        <translation>आपने {train} को {signal} पार करने की अनुमति दी।</translation>
    </message>
    <message>
        <source>You let {train} push back with {other} behind it.</source>
        <translation>आपने {train} को पुश बैक करने दिया, जबकि उसके पीछे {other} थी।</translation>
    </message>
    <message>
        <source>You let {train} push back.</source>
        <translation>आपने {train} को पुश बैक करने दिया।</translation>
    </message>
    <message>
        <source>You let {train} shunt behind {other}, which was disabled.</source>
        <translation>आपने {train} को {other} के पीछे शंटिंग करने दी, जो असमर्थ थी।</translation>
    </message>
    <message>
        <source>You let {train} shunt in the face of {other}.</source>
        <translation>आपने सामने से आती {other} के रहते {train} को शंटिंग करने दी।</translation>
    </message>
    <message>
        <source>You let {train} shunt outside the home signal with no block back.</source>
        <translation>आपने ब्लॉक बैक किए बिना {train} को होम सिगनल के बाहर शंटिंग करने दी।</translation>
    </message>
    <message>
        <source>You made out {form}, which has no place at this station.</source>
        <translation>आपने {form} बनाया, जो इस स्टेशन पर लागू नहीं होता।</translation>
    </message>
    <message>
        <source>You may open the gate.</source>
        <translation>आप फाटक खोल सकते हैं।</translation>
    </message>
    <message>
        <source>You may pass {signal}, with great caution. Private number {number}.</source>
        <translation>आप अत्यंत सतर्कता से {signal} पार कर सकते हैं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>You may restore it. Private number {number}.</source>
        <translation>आप इसे बहाल कर सकते हैं। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>You moved point {point} while {train} held the road on paper.</source>
        <translation>रास्ता लिखित प्राधिकार पर {train} को दिया हुआ था, फिर भी आपने कांटा {point} चलाया।</translation>
    </message>
    <message>
        <source>You must see it done yourself.</source>
        <translation>यह काम होते हुए आपको स्वयं देखना जरूरी है।</translation>
    </message>
    <message>
        <source>You pressed {signal} with {button}, to which it does not lead.</source>
        <translation>आपने {signal} को {button} के साथ दबाया, जहां के लिए उससे कोई रूट नहीं है।</translation>
    </message>
    <message>
        <source>You rang {code} to {station}.</source>
        <translation>आपने {station} को घंटी कोड {code} दिया।</translation>
    </message>
    <message>
        <source>You rang {train} out of the section without telephoning its arrival.</source>
        <translation>आपने टेलीफोन पर आगमन बताए बिना {train} के खंड से बाहर होने की घंटी दी।</translation>
    </message>
    <message>
        <source>You removed the block while {train} could shunt outside the home.</source>
        <translation>आपने ब्लॉक तब हटाया जब {train} होम के बाहर शंटिंग कर सकती थी।</translation>
    </message>
    <message>
        <source>You repeated the private number as {number}.</source>
        <translation>आपने दोहराते समय प्राइवेट नम्बर {number} बताया।</translation>
    </message>
    <message>
        <source>You reported {gear} as failed, but it was working.</source>
        <translation>आपने {gear} के खराब होने की सूचना दी, पर उसमें खराबी नहीं थी।</translation>
    </message>
    <message>
        <source>You reported {train} for running too fast.</source>
        <translation>आपने {train} के ज्यादा तेज चलने की रिपोर्ट की।</translation>
    </message>
    <message>
        <source>You reported: “{said}”</source>
        <translation>आपने बताया: “{said}”</translation>
    </message>
    <message>
        <source>You restored automatic working without Control&apos;s permission.</source>
        <translation>आपने कंट्रोल की अनुमति के बिना स्वचालित संचालन बहाल किया।</translation>
    </message>
    <message>
        <source>You said: “{words}”</source>
        <translation>आपने कहा: “{words}”</translation>
    </message>
    <message>
        <source>You sent the pointsman to unclamp point {point} before {train} had passed.</source>
        <translation>{train} के निकलने से पहले आपने कांटावाले को कांटा {point} का क्लैम्प खोलने भेजा।</translation>
    </message>
    <message>
        <source>You sent {train} toward {signal} with no consent.</source>
        <translation>आपने बिना सहमति के {train} को {signal} की ओर भेजा।</translation>
    </message>
    <message>
        <source>You sent {train} toward {signal} with no ticket, knowing that it could not be taken off.</source>
        <translation>आपने {train} को बिना टिकट {signal} की ओर भेजा, यह जानते हुए कि वह &apos;ऑफ&apos; नहीं हो सकता।</translation>
    </message>
    <message>
        <source>You sent {train} {minutes} minutes after the last train.</source>
        <translation>आपने पिछली गाड़ी के {minutes} मिनट बाद {train} को भेजा।</translation>
    </message>
    <message>
        <source>You set a route over point {point} before signing its reconnection.</source>
        <translation>आपने कांटा {point} के पुनर्संयोजन पर हस्ताक्षर करने से पहले उस पर से रूट सेट किया।</translation>
    </message>
    <message>
        <source>You set a route over point {point} before testing it.</source>
        <translation>आपने कांटा {point} की जांच किए बिना उस पर रूट सेट किया।</translation>
    </message>
    <message>
        <source>You set the route from {signal} with no line clear.</source>
        <translation>आपने लाइन क्लियर के बिना {signal} से रूट सेट किया।</translation>
    </message>
    <message>
        <source>You set {train} a road that does not lead to {station}.</source>
        <translation>आपने {train} के लिए ऐसा रास्ता सेट किया जो {station} नहीं जाता।</translation>
    </message>
    <message>
        <source>You shunted in fog, with line clear given for a train.</source>
        <translation>आपने कोहरे में शंटिंग की, जबकि एक गाड़ी के लिए लाइन क्लियर दिया हुआ था।</translation>
    </message>
    <message>
        <source>You signed for point {point} without testing it.</source>
        <translation>आपने कांटा {point} की जांच किए बिना उसके लिए हस्ताक्षर कर दिए।</translation>
    </message>
    <message>
        <source>You started {train} on the yellow of {signal}.</source>
        <translation>आपने {train} को {signal} के पीले पर चलाया।</translation>
    </message>
    <message>
        <source>You suspended a block instrument that was working.</source>
        <translation>आपने ठीक काम कर रहे ब्लॉक यंत्र को निलंबित किया।</translation>
    </message>
    <message>
        <source>You suspended automatic working without Control&apos;s order.</source>
        <translation>आपने कंट्रोल के आदेश के बिना स्वचालित संचालन निलंबित किया।</translation>
    </message>
    <message>
        <source>You to {party}</source>
        <translation>आप › {party}</translation>
    </message>
    <message>
        <source>You told a loco pilot to pass {signal} at on, with no paper.</source>
        <translation>आपने लिखित प्राधिकार के बिना लोको पायलट से {signal} को &apos;ऑन&apos; में पार करने को कहा।</translation>
    </message>
    <message>
        <source>You took line clear on the instrument without asking {station}.</source>
        <translation>आपने {station} से पूछे बिना यंत्र पर लाइन क्लियर लिया।</translation>
    </message>
    <message>
        <source>You took the guard&apos;s bare word that {train} was complete.</source>
        <translation>आपने गार्ड के केवल कह देने पर मान लिया कि {train} पूरी आ गई है।</translation>
    </message>
    <message>
        <source>You took {train} on line {line}, from which no road leads to {station}.</source>
        <translation>आपने {train} को लाइन {line} पर लिया, जहां से {station} का कोई रास्ता नहीं है।</translation>
    </message>
    <message>
        <source>You took {train} on line {line}.</source>
        <translation>आपने {train} को लाइन {line} पर लिया।</translation>
    </message>
    <message>
        <source>You turned the handle to line clear with no line clear given on the telephone.</source>
        <translation>आपने टेलीफोन पर लाइन क्लियर दिए बिना हैंडल &apos;लाइन क्लियर&apos; पर कर दिया।</translation>
    </message>
    <message>
        <source>You used this telephone out of its turn: {means}.</source>
        <translation>आपने तय क्रम तोड़कर इस टेलीफोन का प्रयोग किया: {means}।</translation>
    </message>
    <message>
        <source>You used {button} when nothing had gone wrong.</source>
        <translation>आपने {button} का प्रयोग किया, जबकि कोई गड़बड़ी नहीं थी।</translation>
    </message>
    <message>
        <source>You used {button} with a train or vehicles on the section, or a train running up to it.</source>
        <translation>आपने {button} तब दबाया जब सेक्शन पर गाड़ी या वाहन थे, या गाड़ी उसकी ओर आ रही थी।</translation>
    </message>
    <message>
        <source>You walk out to see {gear}.</source>
        <translation>आप {gear} को देखने मौके पर जाते हैं।</translation>
    </message>
    <message>
        <source>You went ahead with {what} without seeing {track} clear.</source>
        <translation>आपने {track} को साफ देखे बिना {what} की कार्रवाई की।</translation>
    </message>
    <message>
        <source>You went back to normal working too soon.</source>
        <translation>आपने सामान्य संचालन समय से पहले बहाल कर दिया।</translation>
    </message>
    <message>
        <source>You work alone, and ask for a hint when you need one.</source>
        <translation>आप स्वयं काम करते हैं, और जरूरत होने पर सुझाव मांगते हैं।</translation>
    </message>
    <message>
        <source>You work as if cut off, though a line to the other station may still work.</source>
        <translation>आप संपर्क टूटा मानकर काम करते हैं, जबकि दूसरे स्टेशन का टेलीफोन चालू हो सकता है।</translation>
    </message>
    <message>
        <source>Your entry in {form} does not agree with the line clear.</source>
        <translation>{form} में आपकी प्रविष्टि लाइन क्लियर से मेल नहीं खाती।</translation>
    </message>
    <message>
        <source>Your forms</source>
        <translation>आपके फार्म</translation>
    </message>
    <message>
        <source>Your last shift goes on. For a fresh one, choose Shift, then Begin a new shift.</source>
        <translation>आपकी पिछली पाली जारी है। नई के लिए &apos;पाली&apos; में &apos;नई पाली शुरू करें&apos; चुनें।</translation>
    </message>
    <message>
        <source>Your own stations</source>
        <translation>आपके अपने स्टेशन</translation>
    </message>
    <message>
        <source>Your private number sheet. Numbers are used in their printed order.</source>
        <translation>आपकी प्राइवेट नम्बर शीट। नम्बर छपे हुए क्रम में ही दिए जाते हैं।</translation>
    </message>
    <message>
        <source>Your reliever does not know of the trains, failures and blocks that he takes on.</source>
        <translation>रिलीवर को पता नहीं होता कि कौन-सी गाड़ियां, विफलताएं और ब्लॉक उसके जिम्मे आए हैं।</translation>
    </message>
    <message>
        <source>Your reliever has come. Write all that stands in the charge book, and sign.</source>
        <translation>आपका रिलीवर आ गया है। इस समय की पूरी स्थिति चार्ज बुक में लिखें, और हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>Your reliever was left waiting.</source>
        <translation>आपका रिलीवर इंतजार करता रह गया।</translation>
    </message>
    <message>
        <source>Your road is set. Set back on to the line.</source>
        <translation>आपका रास्ता सेट है। गाड़ी पीछे करके लाइन पर आ जाएं।</translation>
    </message>
    <message>
        <source>Your slot to {station} stood with no train agreed.</source>
        <translation>{station} को आपका स्लॉट दिया हुआ था, जबकि कोई गाड़ी तय नहीं थी।</translation>
    </message>
    <message>
        <source>Your step</source>
        <translation>आपका कदम</translation>
    </message>
    <message>
        <source>Your steps</source>
        <translation>आपके कदम</translation>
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
        <source>{button} had no collar while line {line} was blocked.</source>
        <translation>लाइन {line} के ब्लॉक रहते {button} पर कॉलर नहीं लगा था।</translation>
    </message>
    <message>
        <source>{button} has a collar on it</source>
        <translation>{button} पर कॉलर लगा है</translation>
    </message>
    <message>
        <source>{caption}. The differences are marked in yellow.</source>
        <translation>{caption}। अंतर पीले रंग से दिखाए गए हैं।</translation>
    </message>
    <message>
        <source>{cause}</source>
        <translation>{cause}</translation>
    </message>
    <message>
        <source>{cost}, and the drill.</source>
        <translation>{cost}, और अभ्यास में अनुत्तीर्ण।</translation>
    </message>
    <message>
        <source>{deed} Refused: {reason}</source>
        <translation>{deed} अस्वीकार: {reason}</translation>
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
        <source>{doing}. Its engine has failed.</source>
        <translation>{doing}। इसका इंजन खराब हो गया है।</translation>
    </message>
    <message>
        <source>{done} of {all} done</source>
        <translation>{all} में से {done} पूरे</translation>
    </message>
    <message>
        <source>{done} {should}</source>
        <translation>{done} {should}</translation>
    </message>
    <message>
        <source>{duty} (You did this duty {count} times in all.)</source>
        <translation>{duty} (यह काम आपने कुल {count} बार किया।)</translation>
    </message>
    <message>
        <source>{engine} is coupled on. We are clearing the section to {station}.</source>
        <translation>{engine} जुड़ गया है। हम खंड साफ करके {station} जा रहे हैं।</translation>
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
        <source>{file} is damaged, or is not a backup of the records. Nothing has been changed.</source>
        <translation>{file} खराब है, या रिकार्ड का बैकअप नहीं है। कुछ भी बदला नहीं गया है।</translation>
    </message>
    <message>
        <source>{file} is kept for the records themselves, or for a backup of them. Choose another name.</source>
        <translation>{file} स्वयं रिकार्ड या उनके बैकअप के लिए है। दूसरा नाम चुनें।</translation>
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
        <source>{first}
{rest}</source>
        <translation>{first}
{rest}</translation>
    </message>
    <message>
        <source>{first}; {second}</source>
        <translation>{first}; {second}</translation>
    </message>
    <message>
        <source>{form} for {train}</source>
        <translation>{train} के {form}</translation>
    </message>
    <message>
        <source>{form} has no field &apos;{field}&apos;. Its fields are: {fields}.</source>
        <translation>{form} में &apos;{field}&apos; नाम का खाना नहीं है। इसके खाने ये हैं: {fields}।</translation>
    </message>
    <message>
        <source>{form} is for a clear line: it does not warn of a train ahead.</source>
        <translation>{form} साफ लाइन के लिए है: यह आगे गाड़ी होने की चेतावनी नहीं देता।</translation>
    </message>
    <message>
        <source>{form} is no authority to enter the block section. I will wait for {signal}.</source>
        <translation>{form} ब्लॉक खंड में प्रवेश का प्राधिकार नहीं है। मैं {signal} का इंतजार करूंगा।</translation>
    </message>
    <message>
        <source>{form} is not one of this station&apos;s forms</source>
        <translation>{form} इस स्टेशन के फार्मों में नहीं है</translation>
    </message>
    <message>
        <source>{form} is not under [forms]</source>
        <translation>[forms] में {form} नहीं है</translation>
    </message>
    <message>
        <source>{form} is on its way to the guard.</source>
        <translation>{form} गार्ड के पास भेजा जा रहा है।</translation>
    </message>
    <message>
        <source>{form} No. {serial}, train {train}</source>
        <translation>{form} सं. {serial}, गाड़ी {train}</translation>
    </message>
    <message>
        <source>{form} understood.</source>
        <translation>{form} समझ लिया।</translation>
    </message>
    <message>
        <source>{form} understood. I will start once I get the hand signal at {signal}.</source>
        <translation>{form} समझ लिया। {signal} पर हैंड सिगनल मिलने पर चलूंगा।</translation>
    </message>
    <message>
        <source>{form} understood. It does not name {signal}, so I will wait until that is taken off.</source>
        <translation>{form} समझ लिया। इसमें {signal} का नाम नहीं है, इसलिए उसके &apos;ऑफ&apos; होने तक रुका रहूंगा।</translation>
    </message>
    <message>
        <source>{form}, train {train}</source>
        <translation>{form}, गाड़ी {train}</translation>
    </message>
    <message>
        <source>{gate} at km {km}</source>
        <translation>कि.मी. {km} पर {gate}</translation>
    </message>
    <message>
        <source>{gear} had been put right.</source>
        <translation>{gear} ठीक हो चुका था।</translation>
    </message>
    <message>
        <source>{gear} had not failed.</source>
        <translation>{gear} खराब नहीं हुआ था।</translation>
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
        <source>{gear} is closed to the road.</source>
        <translation>{gear} सड़क यातायात के लिए बंद है।</translation>
    </message>
    <message>
        <source>{gear} is defective</source>
        <translation>{gear} खराब है</translation>
    </message>
    <message>
        <source>{gear} is not closed to the road.</source>
        <translation>{gear} सड़क यातायात के लिए बंद नहीं है।</translation>
    </message>
    <message>
        <source>{gear} shows {shown}, not {meant}</source>
        <translation>{gear} {shown} दिखाता है, {meant} नहीं</translation>
    </message>
    <message>
        <source>{grade}: {done} {should}</source>
        <translation>{grade}: {done} {should}</translation>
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
        <source>{key} is not a key that this file can have</source>
        <translation>इस फाइल में {key} नाम की कुंजी नहीं हो सकती</translation>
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
        <source>{line} is not a command</source>
        <translation>{line} कोई कमांड नहीं है</translation>
    </message>
    <message>
        <source>{marker} marker of signal {name}</source>
        <translation>सिगनल {name} का &apos;{marker}&apos; मार्कर</translation>
    </message>
    <message>
        <source>{marks} marks</source>
        <translation>{marks} अंक कटे</translation>
    </message>
    <message>
        <source>{match}; a finding here</source>
        <translation>{match}; यहां गलती है</translation>
    </message>
    <message>
        <source>{means}: can you hear me?</source>
        <translation>{means}: क्या मेरी आवाज आ रही है?</translation>
    </message>
    <message>
        <source>{means}: no answer.</source>
        <translation>{means}: कोई जवाब नहीं।</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <translation>{minutes} मिनट</translation>
    </message>
    <message>
        <source>{mode} at {station}, left at {time}.</source>
        <translation>{station} पर {mode}, {time} पर छोड़ा था।</translation>
    </message>
    <message>
        <source>{moment}, and then {seconds} s</source>
        <translation>{moment}, उसके {seconds} सेकंड बाद</translation>
    </message>
    <message>
        <source>{name} (waiting)</source>
        <translation>{name} (प्रतीक्षा में)</translation>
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
        <source>{name} is no station or drill: {cause}</source>
        <translation>{name} कोई स्टेशन या अभ्यास नहीं है: {cause}</translation>
    </message>
    <message>
        <source>{orders} {where}</source>
        <translation>{orders} {where}</translation>
    </message>
    <message>
        <source>{other} already stands there</source>
        <translation>वहां पहले से {other} है</translation>
    </message>
    <message>
        <source>{other} is off against trains leaving by {signal}.</source>
        <translation>{signal} से जाने वाली गाड़ियों की विपरीत दिशा में {other} &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>{other} is off over, or out of, the section behind {signal}.</source>
        <translation>{other} ऐसे संचलन के लिए &apos;ऑफ&apos; है जो {signal} के पीछे के सेक्शन से होकर या उससे निकलकर जाता है।</translation>
    </message>
    <message>
        <source>{other} was then still in the section.</source>
        <translation>{other} उस समय भी खंड में थी।</translation>
    </message>
    <message>
        <source>{paper} does not give {what}.</source>
        <translation>{paper} में “{what}” वाला खाना खाली है।</translation>
    </message>
    <message>
        <source>{paper} gives {what} as “{written}”.</source>
        <translation>{paper} में “{what}” वाले खाने में “{written}” लिखा है।</translation>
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
        <source>{place} is not on the other line of the same section</source>
        <translation>{place} उसी खंड की दूसरी लाइन पर नहीं है</translation>
    </message>
    <message>
        <source>{place}, km {km}</source>
        <translation>{place}, कि.मी. {km}</translation>
    </message>
    <message>
        <source>{register}: an entry has nothing under “{column}”.</source>
        <translation>{register}: एक प्रविष्टि में “{column}” खाली है।</translation>
    </message>
    <message>
        <source>{register}: an entry was left open.</source>
        <translation>{register}: एक प्रविष्टि खुली छोड़ दी गई।</translation>
    </message>
    <message>
        <source>{register}: enter the time returned, and sign.</source>
        <translation>{register}: वापसी का समय लिखें और हस्ताक्षर करें।</translation>
    </message>
    <message>
        <source>{register}: what went out was not entered.</source>
        <translation>{register}: जो बाहर दिया गया, उसकी प्रविष्टि नहीं की गई।</translation>
    </message>
    <message>
        <source>{register}: you entered a time of return for what was still out.</source>
        <translation>{register}: जो अभी वापस नहीं आया था, आपने उसकी वापसी का समय लिख दिया।</translation>
    </message>
    <message>
        <source>{register}: you entered what never went out.</source>
        <translation>{register}: आपने वह दर्ज किया जो बाहर दिया ही नहीं गया।</translation>
    </message>
    <message>
        <source>{register}: {column}</source>
        <translation>{register}: {column}</translation>
    </message>
    <message>
        <source>{register}: “{text}” is wrong under “{column}”.</source>
        <translation>{register}: “{column}” में “{text}” गलत है।</translation>
    </message>
    <message>
        <source>{right} of {all} right</source>
        <translation>{all} में से {right} सही</translation>
    </message>
    <message>
        <source>{route} and {other} cannot be set together, but the table does not say so.</source>
        <translation>{route} और {other} एक साथ सेट नहीं हो सकते, पर टेबल में ऐसा नहीं लिखा है।</translation>
    </message>
    <message>
        <source>{route} cannot be set: {why}.</source>
        <translation>{route} सेट नहीं हो सकता: {why}</translation>
    </message>
    <message>
        <source>{route} is set, but its signal does not clear.</source>
        <translation>{route} सेट है, पर उसका सिगनल &apos;ऑफ&apos; नहीं होता।</translation>
    </message>
    <message>
        <source>{route} is the wrong road for {train}. Take it back.</source>
        <translation>{route} {train} के लिए गलत रास्ता है। इसे वापस लें।</translation>
    </message>
    <message>
        <source>{route} needs point {point} the other way; a local condition can only add to a row</source>
        <translation>{route} के लिए कांटा {point} दूसरी स्थिति में चाहिए; स्थानीय शर्त पंक्ति में केवल कुछ जोड़ सकती है</translation>
    </message>
    <message>
        <source>{route}, {column}: extra in the chart: {names}</source>
        <translation>{route}, {column}: चार्ट में अतिरिक्त: {names}</translation>
    </message>
    <message>
        <source>{route}, {column}: missing from the chart: {names}</source>
        <translation>{route}, {column}: चार्ट में नहीं है: {names}</translation>
    </message>
    <message>
        <source>{route}: extra in the chart: the whole route</source>
        <translation>{route}: चार्ट में अतिरिक्त: पूरा रूट</translation>
    </message>
    <message>
        <source>{route}: missing from the chart: the whole route</source>
        <translation>{route}: चार्ट में नहीं है: पूरा रूट</translation>
    </message>
    <message>
        <source>{row} could not be measured: {cause}</source>
        <translation>{row} को मापा नहीं जा सका: {cause}</translation>
    </message>
    <message>
        <source>{score} out of 100: {verdict}</source>
        <translation>100 में से {score}: {verdict}</translation>
    </message>
    <message>
        <source>{score}, not passed</source>
        <translation>{score}, अनुत्तीर्ण</translation>
    </message>
    <message>
        <source>{score}, passed</source>
        <translation>{score}, उत्तीर्ण</translation>
    </message>
    <message>
        <source>{score}, with help</source>
        <translation>{score}, मदद से</translation>
    </message>
    <message>
        <source>{signal} already has the knob {knob}</source>
        <translation>{signal} का नॉब {knob} पहले से है</translation>
    </message>
    <message>
        <source>{signal} and {other} are off at opposite ends of line {line}.</source>
        <translation>लाइन {line} के विपरीत सिरों पर {signal} और {other} दोनों &apos;ऑफ&apos; हैं।</translation>
    </message>
    <message>
        <source>{signal} did not clear.</source>
        <translation>{signal} &apos;ऑफ&apos; नहीं हुआ।</translation>
    </message>
    <message>
        <source>{signal} does not stand in an automatic section</source>
        <translation>{signal} स्वचालित खंड में नहीं है</translation>
    </message>
    <message>
        <source>{signal} has been put right. Normal working is resumed.</source>
        <translation>{signal} ठीक कर दिया गया है। सामान्य संचालन फिर शुरू किया जाता है।</translation>
    </message>
    <message>
        <source>{signal} has been put right. Private number {number}.</source>
        <translation>{signal} ठीक कर दिया गया है। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{signal} has no button; press {main}, COGGN and the route button</source>
        <translation>{signal} का अपना बटन नहीं है; {main}, COGGN और रूट बटन दबाएं</translation>
    </message>
    <message>
        <source>{signal} has no overlap, and {other} is off over the section just past its route.</source>
        <translation>{signal} का कोई ओवरलैप नहीं है, और उसके रूट के ठीक आगे वाले सेक्शन पर से {other} &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>{signal} has no stop signal to warn of</source>
        <translation>{signal} के आगे कोई रोक सिगनल नहीं है जिसकी वह चेतावनी दे</translation>
    </message>
    <message>
        <source>{signal} is a third distant for one signal</source>
        <translation>{signal} एक ही सिगनल का तीसरा डिस्टेंट है</translation>
    </message>
    <message>
        <source>{signal} is against the direction of traffic</source>
        <translation>{signal} यातायात की दिशा के विरुद्ध है</translation>
    </message>
    <message>
        <source>{signal} is bobbing. Put it back, and treat it as failed.</source>
        <translation>{signal} बॉबिंग कर रहा है। उसे &apos;ऑन&apos; करें, और खराब मानें।</translation>
    </message>
    <message>
        <source>{signal} is controlled by the station ahead of it</source>
        <translation>{signal} का नियंत्रण उससे आगे के स्टेशन के पास है</translation>
    </message>
    <message>
        <source>{signal} is not stuck at off. I have left it as it is.</source>
        <translation>{signal} &apos;ऑफ&apos; में नहीं अटका है। मैंने उसे वैसा ही छोड़ दिया है।</translation>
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
        <source>{signal} is off on a single line against {owner}.</source>
        <translation>इकहरी लाइन पर {signal} {owner} के विरुद्ध &apos;ऑफ&apos; है।</translation>
    </message>
    <message>
        <source>{signal} is off with its overlap occupied.</source>
        <translation>{signal} &apos;ऑफ&apos; है, जबकि उसका ओवरलैप घिरा है।</translation>
    </message>
    <message>
        <source>{signal} is off with less line clear than fog working needs.</source>
        <translation>{signal} &apos;ऑफ&apos; है, जबकि आगे उतनी लाइन साफ नहीं है जितनी कोहरे में संचालन के लिए जरूरी है।</translation>
    </message>
    <message>
        <source>{signal} is off; put it back first with EGGN</source>
        <translation>{signal} &apos;ऑफ&apos; है; पहले उसे EGGN से &apos;ऑन&apos; करें</translation>
    </message>
    <message>
        <source>{signal} is stuck at off. Have its light covered, and a stop hand signal shown.</source>
        <translation>{signal} &apos;ऑफ&apos; में अटका है। उसकी बत्ती ढकवाएं, और &apos;रुको&apos; हैंड सिगनल दिखवाएं।</translation>
    </message>
    <message>
        <source>{signal} must be the one signal beyond an advanced starter, on double line under lock_and_block</source>
        <translation>{signal} lock_and_block वाली दोहरी लाइन पर, अग्रिम प्रस्थान सिगनल से आगे का अकेला सिगनल होना चाहिए</translation>
    </message>
    <message>
        <source>{signal} must stand at the joint where a track section begins</source>
        <translation>{signal} उस जोड़ पर होना चाहिए जहां ट्रैक सेक्शन शुरू होता है</translation>
    </message>
    <message>
        <source>{signal} needs a fog knob</source>
        <translation>{signal} के लिए फॉग नॉब चाहिए</translation>
    </message>
    <message>
        <source>{signal} needs more than three arms to one side; give it a theatre indicator</source>
        <translation>{signal} को एक ओर तीन से अधिक भुजाएं चाहिए; उसे थिएटर इंडिकेटर दें</translation>
    </message>
    <message>
        <source>{signal} showed no light, and nobody was posted at it.</source>
        <translation>{signal} की बत्ती बुझी थी और वहां कोई तैनात नहीं किया गया।</translation>
    </message>
    <message>
        <source>{signal} shows no light. Post a man at its foot.</source>
        <translation>{signal} की बत्ती बुझी है। उसके नीचे कर्मचारी तैनात करें।</translation>
    </message>
    <message>
        <source>{signal} shows: {aspect}.</source>
        <translation>{signal} का आस्पेक्ट: {aspect}।</translation>
    </message>
    <message>
        <source>{signal} stands between two stations, so it must be automatic or modified</source>
        <translation>{signal} दो स्टेशनों के बीच है, इसलिए उसे स्वचालित (automatic) या संशोधित (modified) होना चाहिए</translation>
    </message>
    <message>
        <source>{signal} was left bobbing.</source>
        <translation>{signal} को बॉबिंग करता छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>{signal} was left off, and you did not go to see {track}.</source>
        <translation>{signal} &apos;ऑफ&apos; रहा, और आप {track} को देखने नहीं गए।</translation>
    </message>
    <message>
        <source>{signal} was left showing a false proceed.</source>
        <translation>{signal} को गलत &apos;आगे बढ़ो&apos; आस्पेक्ट दिखाता छोड़ दिया गया।</translation>
    </message>
    <message>
        <source>{signal} was not declared defective.</source>
        <translation>{signal} को खराब घोषित नहीं किया गया।</translation>
    </message>
    <message>
        <source>{signal} will not clear. Give {train} the private number of its line clear.</source>
        <translation>{signal} &apos;ऑफ&apos; नहीं हो रहा। {train} को उसके लाइन क्लियर का प्राइवेट नम्बर दें।</translation>
    </message>
    <message>
        <source>{signal}, the signal ahead, shows no light</source>
        <translation>अगला सिगनल {signal} बुझा हुआ है</translation>
    </message>
    <message>
        <source>{station} does not answer. Try the next telephone in order.</source>
        <translation>{station} से जवाब नहीं मिल रहा। क्रम में अगला टेलीफोन आजमाएं।</translation>
    </message>
    <message>
        <source>{station} gave {train} {forms}.</source>
        <translation>{station} ने {train} को {forms} दिया।</translation>
    </message>
    <message>
        <source>{station} got no answer for {train}.</source>
        <translation>{station} को {train} के लिए कोई जवाब नहीं मिला।</translation>
    </message>
    <message>
        <source>{station} had not given line clear for {train}.</source>
        <translation>{station} ने {train} के लिए लाइन क्लियर नहीं दिया था।</translation>
    </message>
    <message>
        <source>{station} has changes that are not saved.</source>
        <translation>{station} के कुछ बदलाव सेव नहीं हुए हैं।</translation>
    </message>
    <message>
        <source>{station} has not given line clear</source>
        <translation>{station} ने लाइन क्लियर नहीं दिया है</translation>
    </message>
    <message>
        <source>{station} has your line clear.</source>
        <translation>{station} को लाइन क्लियर दिया जा चुका है।</translation>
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
        <source>{station} section</source>
        <translation>{station} खंड</translation>
    </message>
    <message>
        <source>{station} was not advised that {signal} had been put right.</source>
        <translation>{station} को सूचना नहीं दी गई कि {signal} ठीक कर दिया गया है।</translation>
    </message>
    <message>
        <source>{station} was not told that {signal} was stuck off.</source>
        <translation>{station} को नहीं बताया गया कि {signal} &apos;ऑफ&apos; में अटका था।</translation>
    </message>
    <message>
        <source>{station} was not told that {train} was overdue.</source>
        <translation>{station} को नहीं बताया गया कि {train} समय बीतने पर भी नहीं पहुंची थी।</translation>
    </message>
    <message>
        <source>{station} was not told to stop {train}, whose crew gave no all-right signal.</source>
        <translation>{train} के कर्मीदल ने ऑल-राइट सिगनल नहीं दिया था, पर {station} को उसे रोकने को नहीं कहा गया।</translation>
    </message>
    <message>
        <source>{station} was not warned that {train} had no tail lamp or board.</source>
        <translation>{station} को सचेत नहीं किया गया कि {train} पर टेल लैम्प या बोर्ड नहीं था।</translation>
    </message>
    <message>
        <source>{station}: blocked back</source>
        <translation>{station}: ब्लॉक बैक</translation>
    </message>
    <message>
        <source>{station}: home signal defective</source>
        <translation>{station}: होम सिगनल खराब</translation>
    </message>
    <message>
        <source>{station}: instrument suspended</source>
        <translation>{station}: ब्लॉक यंत्र निलंबित</translation>
    </message>
    <message>
        <source>{station}: surprises, and each failure</source>
        <translation>{station}: आकस्मिक घटनाएं और हर विफलता</translation>
    </message>
    <message>
        <source>{station}: {speed} km/h at km {km}</source>
        <translation>{station}: कि.मी. {km} पर {speed} कि.मी./घंटा</translation>
    </message>
    <message>
        <source>{text}</source>
        <translation>{text}</translation>
    </message>
    <message>
        <source>{text} But I cannot send you the key.</source>
        <translation>{text} पर मैं आपको चाबी नहीं भेज पा रहा।</translation>
    </message>
    <message>
        <source>{text} does not name days; write them as Mon Thu</source>
        <translation>{text} से दिन समझ में नहीं आते; उन्हें ऐसे लिखें: सोम गुरु</translation>
    </message>
    <message>
        <source>{text} For {what}, write “{right}”.</source>
        <translation>{text} “{what}” वाले खाने में “{right}” लिखें।</translation>
    </message>
    <message>
        <source>{text} has lost its letters; save the file as CSV UTF-8</source>
        <translation>{text} के अक्षर बिगड़ गए हैं; फाइल को CSV UTF-8 के रूप में सेव करें</translation>
    </message>
    <message>
        <source>{text} is not a time for certain: it may be {one} or {other}; write it with a colon</source>
        <translation>{text} से समय पक्का पता नहीं चलता: यह {one} भी हो सकता है और {other} भी; इसे कोलन (:) के साथ लिखें</translation>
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
        <source>{text} is not one of {names}; if it is a station farther on, list it under beyond for the neighbour on its side</source>
        <translation>{text} इनमें से नहीं है: {names}; यह आगे का कोई स्टेशन हो तो उसे उस ओर के पड़ोसी स्टेशन के “आगे के स्टेशन” (beyond) में लिखें</translation>
    </message>
    <message>
        <source>{text} Private number {number}.</source>
        <translation>{text} प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{text} The barrier will not lock, so I have chained and padlocked it.</source>
        <translation>{text} बैरियर लॉक नहीं हो रहा, इसलिए मैंने जंजीर बांधकर पैडलॉक लगा दिया है।</translation>
    </message>
    <message>
        <source>{text} The hand signal at its foot is: {hand}.</source>
        <translation>{text} उसके नीचे हैंड सिगनल है: {hand}।</translation>
    </message>
    <message>
        <source>{time}  {text}</source>
        <translation>{time}  {text}</translation>
    </message>
    <message>
        <source>{title}: {score} out of 100, {verdict}</source>
        <translation>{title}: 100 में से {score}, {verdict}</translation>
    </message>
    <message>
        <source>{track} has stayed locked. Go and see whether it is clear.</source>
        <translation>{track} लॉक रह गया है। जाकर देखें कि वह साफ है या नहीं।</translation>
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
        <source>{track} is held behind {signal}, and {route} is set</source>
        <translation>{track} सिगनल {signal} के पीछे लॉक है, और {route} सेट है</translation>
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
        <source>{track} showed red with no train, and you did not go to see why.</source>
        <translation>{track} बिना गाड़ी के लाल दिखा, और आप कारण देखने नहीं गए।</translation>
    </message>
    <message>
        <source>{track} shows red. Go and see whether it is clear.</source>
        <translation>{track} लाल दिख रहा है। जाकर देखें कि वह साफ है या नहीं।</translation>
    </message>
    <message>
        <source>{track} was occupied when you gave {form}.</source>
        <translation>जब आपने {form} दिया, तब {track} घिरा था।</translation>
    </message>
    <message>
        <source>{track} · Line {line}</source>
        <translation>{track} · लाइन {line}</translation>
    </message>
    <message>
        <source>{track} · Line {line} · {length} m</source>
        <translation>{track} · लाइन {line} · {length} मी.</translation>
    </message>
    <message>
        <source>{trains} were not worked through.</source>
        <translation>इन गाड़ियों का संचालन पूरा नहीं किया गया: {trains}</translation>
    </message>
    <message>
        <source>{trains}: {fault}</source>
        <translation>{trains}: {fault}</translation>
    </message>
    <message>
        <source>{train} and {other} were both sent to the relief, and {form} did not say so.</source>
        <translation>{train} और {other} दोनों सहायता के लिए भेजे गए, और {form} में यह नहीं लिखा था।</translation>
    </message>
    <message>
        <source>{train} arrived here complete at {time}.</source>
        <translation>{train} यहां {time} बजे पूरी आ गई।</translation>
    </message>
    <message>
        <source>{train} arrived.</source>
        <translation>{train} पहुंची।</translation>
    </message>
    <message>
        <source>{train} can push back only from a stand, with an engine that works.</source>
        <translation>{train} तभी पुश बैक कर सकती है जब वह खड़ी हो और उसका इंजन ठीक हो।</translation>
    </message>
    <message>
        <source>{train} cannot be taken on this line. Cancel the route {route}.</source>
        <translation>{train} को इस लाइन पर नहीं लिया जा सकता। रूट {route} रद्द करें।</translation>
    </message>
    <message>
        <source>{train} cannot go on. May it push back to you?</source>
        <translation>{train} आगे नहीं जा सकती। क्या वह आपकी ओर पुश बैक कर सकती है?</translation>
    </message>
    <message>
        <source>{train} cleared the section ahead.</source>
        <translation>{train} आगे के खंड से निकल गई।</translation>
    </message>
    <message>
        <source>{train} could not both enter and leave line {line}</source>
        <translation>{train} के लिए लाइन {line} पर आना और उससे जाना, दोनों संभव नहीं हैं</translation>
    </message>
    <message>
        <source>{train} could not reach you from {signal}, and passed it at on after five minutes.</source>
        <translation>{train} का {signal} से आपसे संपर्क नहीं हुआ, और उसने पांच मिनट बाद उसे &apos;ऑन&apos; में पार किया।</translation>
    </message>
    <message>
        <source>{train} could not stop, and has passed {signal} at on. It needs a T/369(3b) to go on.</source>
        <translation>{train} रुक नहीं सकी और {signal} को &apos;ऑन&apos; में पार कर गई। आगे चलने के लिए उसे T/369(3b) चाहिए।</translation>
    </message>
    <message>
        <source>{train} does not stop here</source>
        <translation>{train} यहां नहीं रुकती</translation>
    </message>
    <message>
        <source>{train} ends its run with you. Run its engine round, and send it back.</source>
        <translation>{train} आपके यहां समाप्त होगी। उसका इंजन दूसरे सिरे पर लगवाकर उसे वापस भेजें।</translation>
    </message>
    <message>
        <source>{train} entered the section with no caution order for its restriction.</source>
        <translation>{train} गति प्रतिबंध के सतर्कता आदेश के बिना खंड में गई।</translation>
    </message>
    <message>
        <source>{train} entered the section with no line clear given for it.</source>
        <translation>{train} खंड में गई, जबकि उसके लिए लाइन क्लियर नहीं दिया गया था।</translation>
    </message>
    <message>
        <source>{train} entered the section without {forms}.</source>
        <translation>{train} {forms} के बिना खंड में गई।</translation>
    </message>
    <message>
        <source>{train} entered the section.</source>
        <translation>{train} ने खंड में प्रवेश किया।</translation>
    </message>
    <message>
        <source>{train} for {minutes} min</source>
        <translation>{train} ({minutes} मिनट)</translation>
    </message>
    <message>
        <source>{train} for {station} is ready on line {line}.</source>
        <translation>{station} जाने वाली {train} लाइन {line} पर तैयार है।</translation>
    </message>
    <message>
        <source>{train} had already entered the section on it.</source>
        <translation>{train} उस पर खंड में प्रवेश कर चुकी थी।</translation>
    </message>
    <message>
        <source>{train} had its tail lamp.</source>
        <translation>{train} का टेल लैम्प लगा था।</translation>
    </message>
    <message>
        <source>{train} had no caution order with the km of gate {gate}, which could not be rung.</source>
        <translation>{train} के पास फाटक {gate} के कि.मी. वाला सतर्कता आदेश नहीं था, जबकि उसका टेलीफोन खराब था।</translation>
    </message>
    <message>
        <source>{train} had not come from his station. Tell him when it is in, complete.</source>
        <translation>{train} उसके स्टेशन से नहीं आई थी। पूरी आ जाने पर उसे बताएं।</translation>
    </message>
    <message>
        <source>{train} had not left for his station. Tell him as it goes.</source>
        <translation>{train} उसके स्टेशन की ओर रवाना नहीं हुई थी। रवाना होते समय उसे बताएं।</translation>
    </message>
    <message>
        <source>{train} has already gone by</source>
        <translation>{train} पहले ही निकल चुकी है</translation>
    </message>
    <message>
        <source>{train} has already set out</source>
        <translation>{train} पहले ही चल चुकी है</translation>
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
        <source>{train} has come in without its rear.</source>
        <translation>{train} अपने पिछले हिस्से के बिना आई है।</translation>
    </message>
    <message>
        <source>{train} has derailed at point {point}, which was not set.</source>
        <translation>कांटा {point} सेट नहीं था, {train} उस पर पटरी से उतर गई।</translation>
    </message>
    <message>
        <source>{train} has gone by with no tail board.</source>
        <translation>{train} बिना टेल बोर्ड के निकली है।</translation>
    </message>
    <message>
        <source>{train} has gone by with no tail lamp or board.</source>
        <translation>{train} निकल गई है, और उस पर न टेल लैम्प था, न टेल बोर्ड।</translation>
    </message>
    <message>
        <source>{train} has gone by with no tail lamp.</source>
        <translation>{train} बिना टेल लैम्प के निकली है।</translation>
    </message>
    <message>
        <source>{train} has its tail board.</source>
        <translation>{train} का टेल बोर्ड लगा है।</translation>
    </message>
    <message>
        <source>{train} has its tail lamp or board.</source>
        <translation>{train} का टेल लैम्प या बोर्ड लगा है।</translation>
    </message>
    <message>
        <source>{train} has its tail lamp.</source>
        <translation>{train} का टेल लैम्प लगा है।</translation>
    </message>
    <message>
        <source>{train} has left here.</source>
        <translation>{train} यहां से रवाना हो गई है।</translation>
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
        <source>{train} has no engine</source>
        <translation>{train} में इंजन नहीं है</translation>
    </message>
    <message>
        <source>{train} has no vehicles that could be left behind</source>
        <translation>{train} में ऐसे वाहन नहीं हैं जो पीछे छूट सकें</translation>
    </message>
    <message>
        <source>{train} has passed with no tail lamp or board.</source>
        <translation>{train} बिना टेल लैम्प या बोर्ड के निकली है।</translation>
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
        <source>{train} has run too fast past a signal at on.</source>
        <translation>{train} &apos;ऑन&apos; सिगनल पार करके ज्यादा तेज चली है।</translation>
    </message>
    <message>
        <source>{train} has run too fast past {signal}. Report it to Control.</source>
        <translation>{train} {signal} पार करके ज्यादा तेज चली है। कंट्रोल को इसकी रिपोर्ट करें।</translation>
    </message>
    <message>
        <source>{train} has rung from {signal}. Tell it to wait.</source>
        <translation>{train} ने {signal} से फोन किया है। उसे रुकने को कहें।</translation>
    </message>
    <message>
        <source>{train} is behind the shunt signal. Have it change ends.</source>
        <translation>{train} शंट सिगनल के पीछे है। लोको पायलट से कैब बदलने को कहें।</translation>
    </message>
    <message>
        <source>{train} is disabled in the section.</source>
        <translation>{train} खंड में असमर्थ हो गई है।</translation>
    </message>
    <message>
        <source>{train} is empty. Signal it into the siding from {signal}.</source>
        <translation>{train} खाली हो गई है। इसे {signal} से साइडिंग में भेजें।</translation>
    </message>
    <message>
        <source>{train} is no longer needed. Let it go on.</source>
        <translation>{train} की अब जरूरत नहीं है। उसे आगे जाने दें।</translation>
    </message>
    <message>
        <source>{train} is not a train that runs through with a guard</source>
        <translation>{train} गार्ड के साथ बिना रुके जाने वाली गाड़ी नहीं है</translation>
    </message>
    <message>
        <source>{train} is not the last train that passed me complete.</source>
        <translation>मेरे यहां से पूरी निकली पिछली गाड़ी {train} नहीं है।</translation>
    </message>
    <message>
        <source>{train} is on the wrong road. Have it set back on to its line.</source>
        <translation>{train} गलत रास्ते पर है। उसे उसकी लाइन पर बैक कराएं।</translation>
    </message>
    <message>
        <source>{train} is overdue.</source>
        <translation>{train} समय बीतने पर भी नहीं पहुंची है।</translation>
    </message>
    <message>
        <source>{train} is overdue. Send a man to find out why.</source>
        <translation>{train} समय बीतने पर भी नहीं पहुंची है। कारण पता करने के लिए आदमी भेजें।</translation>
    </message>
    <message>
        <source>{train} is overdue. Send the pointsman to find it.</source>
        <translation>{train} समय बीतने पर भी नहीं पहुंची है। उसका पता लगाने कांटावाले को भेजें।</translation>
    </message>
    <message>
        <source>{train} is standing at my gate signal. I was not advised of it. Closing now.</source>
        <translation>{train} मेरे फाटक सिगनल पर खड़ी है। मुझे इसकी सूचना नहीं मिली थी। अब बंद कर रहा हूं।</translation>
    </message>
    <message>
        <source>{train} is within my own signals. I am giving it another engine.</source>
        <translation>{train} मेरे अपने सिगनलों के भीतर है। मैं उसे दूसरा इंजन दे रहा हूं।</translation>
    </message>
    <message>
        <source>{train} is {metres} m long today.</source>
        <translation>आज {train} की लम्बाई {metres} मी. है।</translation>
    </message>
    <message>
        <source>{train} left a notice station with no caution order.</source>
        <translation>{train} नोटिस स्टेशन से बिना सतर्कता आदेश के रवाना हुई।</translation>
    </message>
    <message>
        <source>{train} left here at {time}.</source>
        <translation>{train} यहां से {time} बजे रवाना हुई।</translation>
    </message>
    <message>
        <source>{train} left with no right T/369(1).</source>
        <translation>{train} सही T/369(1) के बिना रवाना हुई।</translation>
    </message>
    <message>
        <source>{train} left without the shunting that Control had ordered.</source>
        <translation>कंट्रोल ने जिस शंटिंग का आदेश दिया था, {train} उसके बिना रवाना हो गई।</translation>
    </message>
    <message>
        <source>{train} left {station}.</source>
        <translation>{train} {station} से रवाना हुई।</translation>
    </message>
    <message>
        <source>{train} may come up to the intermediate block signal.</source>
        <translation>{train} मध्यवर्ती ब्लॉक सिगनल तक आ सकती है।</translation>
    </message>
    <message>
        <source>{train} may push back to me.</source>
        <translation>{train} मेरी ओर पुश बैक कर सकती है।</translation>
    </message>
    <message>
        <source>{train} met {other} at km {km}.</source>
        <translation>{train} कि.मी. {km} पर {other} से टकराई।</translation>
    </message>
    <message>
        <source>{train} needs a platform. Put {signal} back.</source>
        <translation>{train} को प्लेटफार्म चाहिए। {signal} को &apos;ऑन&apos; करें।</translation>
    </message>
    <message>
        <source>{train} parted.</source>
        <translation>{train} विभाजित हो गई।</translation>
    </message>
    <message>
        <source>{train} passed complete, with its tail board. Private number {number}.</source>
        <translation>{train} टेल बोर्ड के साथ पूरी निकली। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{train} passed complete, with its tail lamp. Private number {number}.</source>
        <translation>{train} टेल लैम्प सहित पूरी निकल गई। प्राइवेट नम्बर {number}</translation>
    </message>
    <message>
        <source>{train} passed {place}.</source>
        <translation>{train} ने {place} पार किया।</translation>
    </message>
    <message>
        <source>{train} passed {signal} at on, and found the line clear.</source>
        <translation>{train} ने {signal} को &apos;ऑन&apos; में पार किया, और लाइन साफ पाई।</translation>
    </message>
    <message>
        <source>{train} passed {signal} at on.</source>
        <translation>{train} ने {signal} को &apos;ऑन&apos; में पार किया।</translation>
    </message>
    <message>
        <source>{train} passed {signal} at on; a train or a gate was the cause.</source>
        <translation>{train} ने {signal} को &apos;ऑन&apos; में पार किया; कारण कोई गाड़ी या फाटक था।</translation>
    </message>
    <message>
        <source>{train} passed {signal} on a false proceed.</source>
        <translation>{train} ने गलत &apos;आगे बढ़ो&apos; आस्पेक्ट पर {signal} पार किया।</translation>
    </message>
    <message>
        <source>{train} ran far too fast past a signal at on, and you did not report it.</source>
        <translation>{train} &apos;ऑन&apos; सिगनल पार करके बहुत ज्यादा तेज चली, और आपने इसकी रिपोर्ट नहीं की।</translation>
    </message>
    <message>
        <source>{train} ran through with nobody watching it.</source>
        <translation>{train} बिना रुके निकली, और उसे किसी ने नहीं देखा।</translation>
    </message>
    <message>
        <source>{train} rang from {signal}, and got no answer.</source>
        <translation>{train} ने {signal} से टेलीफोन किया, पर जवाब नहीं मिला।</translation>
    </message>
    <message>
        <source>{train} started.</source>
        <translation>{train} चली।</translation>
    </message>
    <message>
        <source>{train} starts from your station at {time}.</source>
        <translation>{train} आपके स्टेशन से {time} पर चलेगी।</translation>
    </message>
    <message>
        <source>{train} stopped on line {line}, which has no platform.</source>
        <translation>{train} लाइन {line} पर रुकी, जिस पर प्लेटफार्म नहीं है।</translation>
    </message>
    <message>
        <source>{train} stopped.</source>
        <translation>{train} रुकी।</translation>
    </message>
    <message>
        <source>{train} stops with you. Take it on any clear line.</source>
        <translation>{train} आपके यहां रुकेगी। उसे किसी भी साफ लाइन पर लें।</translation>
    </message>
    <message>
        <source>{train} was kept standing at {signal}.</source>
        <translation>{train} को {signal} पर खड़ा रखा गया।</translation>
    </message>
    <message>
        <source>{train} was made ready on line {place}.</source>
        <translation>{train} लाइन {place} पर तैयार की गई।</translation>
    </message>
    <message>
        <source>{train} was not disabled.</source>
        <translation>{train} असमर्थ नहीं थी।</translation>
    </message>
    <message>
        <source>{train} was not overdue.</source>
        <translation>{train} के आने में अनुचित देर नहीं हुई थी।</translation>
    </message>
    <message>
        <source>{train} was not the train in question.</source>
        <translation>जिस गाड़ी की बात थी, वह {train} नहीं थी।</translation>
    </message>
    <message>
        <source>{train} was not worked through.</source>
        <translation>{train} का संचालन पूरा नहीं किया गया।</translation>
    </message>
    <message>
        <source>{train} was overdue, and nobody was sent to find it.</source>
        <translation>{train} समय बीतने पर भी नहीं पहुंची थी, और उसका पता लगाने किसी को नहीं भेजा गया।</translation>
    </message>
    <message>
        <source>{train} was running at {speed} km/h.</source>
        <translation>{train} {speed} कि.मी./घंटा की गति से चल रही थी।</translation>
    </message>
    <message>
        <source>{train} was stabled.</source>
        <translation>{train} स्टेबल की गई।</translation>
    </message>
    <message>
        <source>{train} was standing.</source>
        <translation>{train} खड़ी थी।</translation>
    </message>
    <message>
        <source>{train} was too long for line {line}, and stood foul of the points.</source>
        <translation>{train} लाइन {line} से लम्बी थी, और कांटों का फाउलिंग मार्क साफ किए बिना खड़ी रही।</translation>
    </message>
    <message>
        <source>{train} went by on {signal}, though {gear} stood reported as failed.</source>
        <translation>{gear} खराब रिपोर्ट किया हुआ था, फिर भी {train} {signal} पर निकल गई।</translation>
    </message>
    <message>
        <source>{train} will reach into the {station} section. Block it back first.</source>
        <translation>{train} {station} खंड के अंदर तक जाएगी। पहले खंड को ब्लॉक बैक करें।</translation>
    </message>
    <message>
        <source>{train} without line clear, on {form}</source>
        <translation>{train} बिना लाइन क्लियर, {form} पर</translation>
    </message>
    <message>
        <source>{train} {direction}, {origin} to {destination}</source>
        <translation>{train} {direction}, {origin} से {destination}</translation>
    </message>
    <message>
        <source>{train} {direction}: {state}</source>
        <translation>{train} {direction}: {state}</translation>
    </message>
    <message>
        <source>{train} {type} from {station} is due at {time}.</source>
        <translation>{station} से {train} {type} {time} बजे आनी है।</translation>
    </message>
    <message>
        <source>{train}: arrives {arrive}, leaves {depart}.</source>
        <translation>{train}: आगमन {arrive}, प्रस्थान {depart}</translation>
    </message>
    <message>
        <source>{train}: arrives {arrive}.</source>
        <translation>{train}: आगमन {arrive}।</translation>
    </message>
    <message>
        <source>{train}: no tail lamp</source>
        <translation>{train}: टेल लैम्प नहीं</translation>
    </message>
    <message>
        <source>{train}: runs through at {depart}.</source>
        <translation>{train}: {depart} बजे बिना रुके निकलेगी।</translation>
    </message>
    <message>
        <source>{train}: starts at {depart}.</source>
        <translation>{train}: {depart} पर यहीं से चलेगी।</translation>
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
