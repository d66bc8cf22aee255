const pairs = (text: string): [string, string][] => text.split(" ").map((pair) => pair.split("=") as [string, string]);

/** Commands that stand for some text. */
export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...[..."%$&#_{}"].map((sign): [string, string] => [sign, sign]),
  ...[" ", "\n", "space", "xspace", "hfill", "hfil", "dotfill", "newblock"].map((name): [string, string] => [
    name,
    " ",
  ]),
  ...pairs(
    ",=\u2009 ;=\u2005 :=\u2005 thinspace=\u2009 enspace=\u2002 enskip=\u2002 quad=\u2003 qquad=\u2003\u2003 and=\u2003 " +
      "LaTeX=LaTeX LaTeXe=LaTeX2ε TeX=TeX XeLaTeX=XeLaTeX LuaLaTeX=LuaLaTeX BibTeX=BibTeX ldots=… dots=… textellipsis=… " +
      "dag=† ddag=‡ S=§ P=¶ copyright=© pounds=£ checkmark=✓ slash=/ lq=‘ rq=’ euro=€ i=ı j=ȷ l=ł L=Ł o=ø O=Ø aa=å AA=Å " +
      "ae=æ AE=Æ oe=œ OE=Œ ss=ß textbackslash=\\ textasciitilde=~ textasciicircum=^ textbar=| textless=< textgreater=> " +
      "textunderscore=_ textbullet=• textdegree=° textendash=– textemdash=— textdagger=† textdaggerdbl=‡ textregistered=® " +
      "texttrademark=™ textcopyright=© texteuro=€ textsterling=£ textdollar=$ textcent=¢ textyen=¥ textsection=§ " +
      "textparagraph=¶ textperiodcentered=· textquotesingle=' textquotedbl=\" textquoteleft=‘ textquoteright=’ " +
      "textquotedblleft=“ textquotedblright=” guillemotleft=« guillemotright=» textbraceleft={ textbraceright=} " +
      "textvisiblespace=␣ textrightarrow=→ textleftarrow=← textuparrow=↑ textdownarrow=↓ texttimes=× textdiv=÷ textpm=± " +
      "textmu=µ textonehalf=½ textonequarter=¼ textthreequarters=¾ textperthousand=‰ textcelsius=℃ " +
      "textasteriskcentered=∗ textnumero=№ glqq=„ grqq=“",
  ),
]);

/** The combining mark that each accent puts on its argument. */
export const ACCENTS: ReadonlyMap<string, string> = new Map([
  ["=", "\u0304"],
  ...pairs(
    "'=\u0301 `=\u0300 ^=\u0302 \"=\u0308 ~=\u0303 .=\u0307 u=\u0306 v=\u030c H=\u030b c=\u0327 k=\u0328 r=\u030a d=\u0323 b=\u0331",
  ),
]);

const taking = (count: number, names: string): [string, number][] => names.split(" ").map((name) => [name, count]);

/** Commands that only space things out or set them up, and so show nothing, with their numbers of arguments. */
export const SILENT: ReadonlyMap<string, number> = new Map([
  ...taking(
    0,
    "- / ! @ noindent indent nobreak allowbreak nolinebreak nopagebreak sloppy fussy frenchspacing nonfrenchspacing strut null relax " +
      "leavevmode ignorespaces unskip protect begingroup endgroup bgroup egroup makeatletter makeatother selectfont " +
      "boldmath unboldmath appendix tightlist onecolumn twocolumn negthinspace hline toprule midrule bottomrule " +
      "addlinespace endhead endfirsthead endfoot endlastfoot arraybackslash singlespacing onehalfspacing doublespacing " +
      "bibliographytrue bibliographyfalse justifying rmfamily sffamily rm sf footnotemark nointerlineskip FloatBarrier",
  ),
  ...taking(
    1,
    "index phantom hphantom vphantom usepackage usetikzlibrary tikzset pgfplotsset lstset fvset hypersetup " +
      "captionsetup metroset graphicspath thispagestyle pagestyle linespread setstretch selectlanguage usebeamerfont " +
      "usebeamercolor setbeamercovered setbeamersize usebackgroundtemplate bibliographystyle nocite cline rowcolor " +
      "cellcolor noalign newcounter stepcounter newlength bookmark hypertarget",
  ),
  ...taking(2, "setlength addtolength setcounter addtocounter fontsize setbeamercolor setbeamerfont colorlet rule"),
  ...taking(3, "addcontentsline addtobeamertemplate"),
]);

/** Commands that show their last argument in a box, with the number of those before it. */
export const BOXES: ReadonlyMap<string, number> = new Map([
  ...taking(
    0,
    "mbox hbox vbox makebox fbox framebox shadowbox text textnormal textrm textsf textup textmd smash rlap llap nolinkurl beamerbutton beamergotobutton beamerreturnbutton shortstack",
  ),
  ...taking(1, "parbox raisebox scalebox rotatebox colorbox foreignlanguage adjustbox"),
  ...taking(2, "resizebox fcolorbox multirow"),
]);
