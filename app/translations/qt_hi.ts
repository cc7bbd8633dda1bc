<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi_IN" sourcelanguage="en_US">
<context>
    <name>QAbstractFileIconProvider</name>
    <message><source>Folder</source><translation>फोल्डर</translation></message>
    <message><source>File Folder</source><translation>फोल्डर</translation></message>
    <message><source>File</source><translation>फाइल</translation></message>
    <message><source>Drive</source><translation>ड्राइव</translation></message>
    <message><source>Unknown</source><translation>अज्ञात</translation></message>
</context>
<context>
    <name>QAbstractSpinBox</name>
    <message><source>&amp;Select All</source><translation>सब चुनें</translation></message>
    <message><source>&amp;Step up</source><translation>बढ़ाएं</translation></message>
    <message><source>Step &amp;down</source><translation>घटाएं</translation></message>
</context>
<context>
    <name>QFileDialog</name>
    <message><source>Look in:</source><translation>यहां देखें:</translation></message>
    <message><source>&amp;Look in:</source><translation>यहां देखें:</translation></message>
    <message><source>File &amp;name:</source><translation>फाइल का नाम:</translation></message>
    <message><source>Files of type:</source><translation>फाइल का प्रकार:</translation></message>
    <message><source>Files of &amp;type:</source><translation>फाइल का प्रकार:</translation></message>
    <message><source>Directory:</source><translation>फोल्डर:</translation></message>
    <message><source>Directories</source><translation>फोल्डर</translation></message>
    <message><source>&amp;Open</source><translation>खोलें</translation></message>
    <message><source>&amp;Save</source><translation>सेव करें</translation></message>
    <message><source>&amp;Choose</source><translation>चुनें</translation></message>
    <message><source>Open</source><translation>खोलें</translation></message>
    <message><source>Save As</source><translation>इस नाम से सेव करें</translation></message>
    <message><source>Find Directory</source><translation>फोल्डर चुनें</translation></message>
    <message><source>Back</source><translation>पीछे</translation></message>
    <message><source>Forward</source><translation>आगे</translation></message>
    <message><source>Parent Directory</source><translation>ऊपर का फोल्डर</translation></message>
    <message><source>Create New Folder</source><translation>नया फोल्डर बनाएं</translation></message>
    <message><source>New Folder</source><translation>नया फोल्डर</translation></message>
    <message><source>&amp;New Folder</source><translation>नया फोल्डर</translation></message>
    <message><source>List View</source><translation>सूची</translation></message>
    <message><source>Detail View</source><translation>विवरण</translation></message>
    <message><source>&amp;Rename</source><translation>नाम बदलें</translation></message>
    <message><source>&amp;Delete</source><translation>मिटाएं</translation></message>
    <message><source>Delete</source><translation>मिटाएं</translation></message>
    <message><source>Remove</source><translation>हटाएं</translation></message>
    <message><source>Show &amp;hidden files</source><translation>छिपी फाइलें दिखाएं</translation></message>
    <message><source>All Files (*)</source><translation>सभी फाइलें (*)</translation></message>
    <message><source>All files (*)</source><translation>सभी फाइलें (*)</translation></message>
    <message><source>Recent Places</source><translation>हाल की जगहें</translation></message>
    <message><source>%1 already exists.
Do you want to replace it?</source><translation>%1 पहले से है।
क्या उसे बदलना है?</translation></message>
    <message><source>%1
File not found.
Please verify the correct file name was given.</source><translation>%1
फाइल नहीं मिली।
फाइल का नाम जांचें।</translation></message>
    <message><source>%1
Directory not found.
Please verify the correct directory name was given.</source><translation>%1
फोल्डर नहीं मिला।
फोल्डर का नाम जांचें।</translation></message>
    <message><source>Are you sure you want to delete '%1'?</source><translation>क्या '%1' को मिटाना है?</translation></message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message><source>Name</source><translation>नाम</translation></message>
    <message><source>Size</source><translation>आकार</translation></message>
    <message><source>Type</source><translation>प्रकार</translation></message>
    <message><source>Date Modified</source><translation>बदलने की तारीख</translation></message>
    <message><source>Computer</source><translation>कंप्यूटर</translation></message>
    <message><source>My Computer</source><translation>मेरा कंप्यूटर</translation></message>
</context>
<context>
    <name>QGnomeTheme</name>
    <message><source>&amp;OK</source><translation>ठीक है</translation></message>
    <message><source>&amp;Cancel</source><translation>रहने दें</translation></message>
    <message><source>&amp;Close</source><translation>बंद करें</translation></message>
    <message><source>&amp;Save</source><translation>सेव करें</translation></message>
    <message><source>Close without Saving</source><translation>बिना सहेजे बंद करें</translation></message>
</context>
<context>
    <name>QLineEdit</name>
    <message><source>&amp;Undo</source><translation>पहले जैसा करें</translation></message>
    <message><source>&amp;Redo</source><translation>फिर से करें</translation></message>
    <message><source>Cu&amp;t</source><translation>काटें</translation></message>
    <message><source>&amp;Copy</source><translation>कॉपी करें</translation></message>
    <message><source>&amp;Paste</source><translation>चिपकाएं</translation></message>
    <message><source>Delete</source><translation>मिटाएं</translation></message>
    <message><source>Select All</source><translation>सब चुनें</translation></message>
</context>
<context>
    <name>QMessageBox</name>
    <message><source>Show Details...</source><translation>विवरण दिखाएं…</translation></message>
    <message><source>Hide Details...</source><translation>विवरण छिपाएं…</translation></message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message><source>OK</source><translation>ठीक है</translation></message>
    <message><source>Cancel</source><translation>रहने दें</translation></message>
    <message><source>Close</source><translation>बंद करें</translation></message>
    <message><source>Open</source><translation>खोलें</translation></message>
    <message><source>Save</source><translation>सेव करें</translation></message>
    <message><source>Save All</source><translation>सब सेव करें</translation></message>
    <message><source>&amp;Yes</source><translation>हां</translation></message>
    <message><source>&amp;No</source><translation>नहीं</translation></message>
    <message><source>Discard</source><translation>छोड़ दें</translation></message>
    <message><source>Apply</source><translation>लागू करें</translation></message>
    <message><source>Retry</source><translation>फिर कोशिश करें</translation></message>
    <message><source>Help</source><translation>सहायता</translation></message>
    <message><source>Reset</source><translation>रीसेट करें</translation></message>
</context>
<context>
    <name>QPrintDialog</name>
    <message><source>Print</source><translation>प्रिंट करें</translation></message>
    <message><source>&amp;Print</source><translation>प्रिंट करें</translation></message>
    <message><source>&amp;Options &gt;&gt;</source><translation>विकल्प &gt;&gt;</translation></message>
    <message><source>&amp;Options &lt;&lt;</source><translation>विकल्प &lt;&lt;</translation></message>
    <message><source>Print to File (PDF)</source><translation>फाइल में प्रिंट करें (PDF)</translation></message>
    <message><source>Local file</source><translation>इस कंप्यूटर की फाइल</translation></message>
    <message><source>Write PDF file</source><translation>PDF फाइल लिखें</translation></message>
    <message><source>Print To File ...</source><translation>फाइल में प्रिंट करें…</translation></message>
    <message><source>%1 already exists.
Do you want to overwrite it?</source><translation>%1 पहले से है।
क्या उसे बदलना है?</translation></message>
</context>
<context>
    <name>QPrintSettingsOutput</name>
    <message><source>Copies</source><translation>प्रतियां</translation></message>
    <message><source>Copies:</source><translation>प्रतियां:</translation></message>
    <message><source>Print range</source><translation>क्या छापना है</translation></message>
    <message><source>Print all</source><translation>सब प्रिंट करें</translation></message>
    <message><source>Pages</source><translation>पृष्ठ</translation></message>
    <message><source>Output Settings</source><translation>छपाई की सेटिंग</translation></message>
    <message><source>Collate</source><translation>क्रम से</translation></message>
    <message><source>Reverse</source><translation>उल्टे क्रम से</translation></message>
    <message><source>Options</source><translation>विकल्प</translation></message>
    <message><source>Color Mode</source><translation>रंग</translation></message>
    <message><source>Color</source><translation>रंगीन</translation></message>
    <message><source>Grayscale</source><translation>श्वेत-श्याम</translation></message>
    <message><source>Duplex Printing</source><translation>दोनों ओर छपाई</translation></message>
    <message><source>None</source><translation>नहीं</translation></message>
    <message><source>Long side</source><translation>लंबा किनारा</translation></message>
    <message><source>Short side</source><translation>छोटा किनारा</translation></message>
</context>
<context>
    <name>QPrintWidget</name>
    <message><source>Printer</source><translation>प्रिंटर</translation></message>
    <message><source>&amp;Name:</source><translation>नाम:</translation></message>
    <message><source>P&amp;roperties</source><translation>गुण</translation></message>
    <message><source>Location:</source><translation>स्थान:</translation></message>
    <message><source>Type:</source><translation>प्रकार:</translation></message>
    <message><source>Output &amp;file:</source><translation>फाइल:</translation></message>
    <message><source>Preview</source><translation>पूर्वावलोकन</translation></message>
</context>
<context>
    <name>QScrollBar</name>
    <message><source>Scroll here</source><translation>यहां लाएं</translation></message>
    <message><source>Top</source><translation>सबसे ऊपर</translation></message>
    <message><source>Bottom</source><translation>सबसे नीचे</translation></message>
    <message><source>Left edge</source><translation>बायां किनारा</translation></message>
    <message><source>Right edge</source><translation>दायां किनारा</translation></message>
    <message><source>Page up</source><translation>एक पृष्ठ ऊपर</translation></message>
    <message><source>Page down</source><translation>एक पृष्ठ नीचे</translation></message>
    <message><source>Page left</source><translation>एक पृष्ठ बाएं</translation></message>
    <message><source>Page right</source><translation>एक पृष्ठ दाएं</translation></message>
    <message><source>Scroll up</source><translation>ऊपर सरकाएं</translation></message>
    <message><source>Scroll down</source><translation>नीचे सरकाएं</translation></message>
    <message><source>Scroll left</source><translation>बाएं सरकाएं</translation></message>
    <message><source>Scroll right</source><translation>दाएं सरकाएं</translation></message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message><source>&amp;Undo</source><translation>पहले जैसा करें</translation></message>
    <message><source>&amp;Redo</source><translation>फिर से करें</translation></message>
    <message><source>Cu&amp;t</source><translation>काटें</translation></message>
    <message><source>&amp;Copy</source><translation>कॉपी करें</translation></message>
    <message><source>&amp;Paste</source><translation>चिपकाएं</translation></message>
    <message><source>Delete</source><translation>मिटाएं</translation></message>
    <message><source>Select All</source><translation>सब चुनें</translation></message>
    <message><source>Copy &amp;Link Location</source><translation>लिंक कॉपी करें</translation></message>
</context>
</TS>
