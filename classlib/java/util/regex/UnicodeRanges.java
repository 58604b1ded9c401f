package java.util.regex;

import java.util.Locale;

/** The widely used scripts, and the blocks of the basic plane and of emoji, as of Unicode 13. */
final class UnicodeRanges {
    // Each entry is a name and hexadecimal ranges. Those of scripts span unassigned code points.
    private static final String SCRIPTS =
            ";LATIN=41-5a,61-7a,aa,ba,c0-d6,d8-f6,f8-2b8,2e0-2e4,1d00-1d25,1d2c-1d5c,1d6"
                    + "2-1d65,1d6b-1d77,1d79-1dbe,1e00-1eff,2071,207f,2090-209c,212a-212b,2132,214"
                    + "e,2160-2188,2c60-2c7f,a722-a787,a78b-a7ff,ab30-ab5a,ab5c-ab64,ab66-ab69,fb0"
                    + "0-fb06,ff21-ff3a,ff41-ff5a;GREEK=370-373,375-37d,37f-384,386,388-3e1,3f0-3f"
                    + "f,1d26-1d2a,1d5d-1d61,1d66-1d6a,1dbf,1f00-1ffe,2126,ab65,10140-1018e,101a0,"
                    + "1d200-1d245;CYRILLIC=400-484,487-52f,1c80-1c88,1d2b,1d78,2de0-2dff,a640-a69"
                    + "f,fe2e-fe2f;ARMENIAN=531-58f,fb13-fb17;HEBREW=591-5f4,fb1d-fb4f;ARABIC=600-"
                    + "604,606-60b,60d-61a,61c-61e,620-63f,641-64a,656-66f,671-6dc,6de-6ff,750-77f"
                    + ",8a0-8e1,8e3-8ff,fb50-fd3d,fd50-fdfd,fe70-fefc,10e60-10e7e,1ee00-1eef1;DEVA"
                    + "NAGARI=900-950,955-963,966-97f,a8e0-a8ff;BENGALI=980-9fe;TAMIL=b82-bfa,11fc"
                    + "0-11fff;THAI=e01-e3a,e40-e5b;GEORGIAN=10a0-10fa,10fc-10ff,1c90-1cbf,2d00-2d"
                    + "2d;HANGUL=1100-11ff,302e-302f,3131-318e,3200-321e,3260-327e,a960-a97c,ac00-"
                    + "d7fb,ffa0-ffdc;HIRAGANA=3041-3096,309d-309f,1b001-1b152,1f200;KATAKANA=30a1"
                    + "-30fa,30fd-30ff,31f0-31ff,32d0-32fe,3300-3357,ff66-ff6f,ff71-ff9d,1b000,1b1"
                    + "64-1b167;BOPOMOFO=2ea-2eb,3105-312f,31a0-31bf;HAN=2e80-2fd5,3005,3007,3021-"
                    + "3029,3038-303b,3400-4dbf,4e00-9ffc,f900-fad9,16ff0-16ff1,20000-3134a;";
    private static final String BLOCKS =
            ";BASICLATIN=0-7f;LATIN1SUPPLEMENT=80-ff;LATINEXTENDEDA=100-17f;LATINEXTENDE"
                    + "DB=180-24f;IPAEXTENSIONS=250-2af;SPACINGMODIFIERLETTERS=2b0-2ff;COMBININGDI"
                    + "ACRITICALMARKS=300-36f;GREEK=370-3ff;CYRILLIC=400-4ff;CYRILLICSUPPLEMENTARY"
                    + "=500-52f;ARMENIAN=530-58f;HEBREW=590-5ff;ARABIC=600-6ff;SYRIAC=700-74f;ARAB"
                    + "ICSUPPLEMENT=750-77f;THAANA=780-7bf;NKO=7c0-7ff;SAMARITAN=800-83f;MANDAIC=8"
                    + "40-85f;SYRIACSUPPLEMENT=860-86f;ARABICEXTENDEDA=8a0-8ff;DEVANAGARI=900-97f;"
                    + "BENGALI=980-9ff;GURMUKHI=a00-a7f;GUJARATI=a80-aff;ORIYA=b00-b7f;TAMIL=b80-b"
                    + "ff;TELUGU=c00-c7f;KANNADA=c80-cff;MALAYALAM=d00-d7f;SINHALA=d80-dff;THAI=e0"
                    + "0-e7f;LAO=e80-eff;TIBETAN=f00-fff;MYANMAR=1000-109f;GEORGIAN=10a0-10ff;HANG"
                    + "ULJAMO=1100-11ff;ETHIOPIC=1200-137f;ETHIOPICSUPPLEMENT=1380-139f;CHEROKEE=1"
                    + "3a0-13ff;UNIFIEDCANADIANABORIGINALSYLLABICS=1400-167f;OGHAM=1680-169f;RUNIC"
                    + "=16a0-16ff;TAGALOG=1700-171f;HANUNOO=1720-173f;BUHID=1740-175f;TAGBANWA=176"
                    + "0-177f;KHMER=1780-17ff;MONGOLIAN=1800-18af;UNIFIEDCANADIANABORIGINALSYLLABI"
                    + "CSEXTENDED=18b0-18ff;LIMBU=1900-194f;TAILE=1950-197f;NEWTAILUE=1980-19df;KH"
                    + "MERSYMBOLS=19e0-19ff;BUGINESE=1a00-1a1f;TAITHAM=1a20-1aaf;COMBININGDIACRITI"
                    + "CALMARKSEXTENDED=1ab0-1aff;BALINESE=1b00-1b7f;SUNDANESE=1b80-1bbf;BATAK=1bc"
                    + "0-1bff;LEPCHA=1c00-1c4f;OLCHIKI=1c50-1c7f;CYRILLICEXTENDEDC=1c80-1c8f;GEORG"
                    + "IANEXTENDED=1c90-1cbf;SUNDANESESUPPLEMENT=1cc0-1ccf;VEDICEXTENSIONS=1cd0-1c"
                    + "ff;PHONETICEXTENSIONS=1d00-1d7f;PHONETICEXTENSIONSSUPPLEMENT=1d80-1dbf;COMB"
                    + "ININGDIACRITICALMARKSSUPPLEMENT=1dc0-1dff;LATINEXTENDEDADDITIONAL=1e00-1eff"
                    + ";GREEKEXTENDED=1f00-1fff;GENERALPUNCTUATION=2000-206f;SUPERSCRIPTSANDSUBSCR"
                    + "IPTS=2070-209f;CURRENCYSYMBOLS=20a0-20cf;COMBININGMARKSFORSYMBOLS=20d0-20ff"
                    + ";LETTERLIKESYMBOLS=2100-214f;NUMBERFORMS=2150-218f;ARROWS=2190-21ff;MATHEMA"
                    + "TICALOPERATORS=2200-22ff;MISCELLANEOUSTECHNICAL=2300-23ff;CONTROLPICTURES=2"
                    + "400-243f;OPTICALCHARACTERRECOGNITION=2440-245f;ENCLOSEDALPHANUMERICS=2460-2"
                    + "4ff;BOXDRAWING=2500-257f;BLOCKELEMENTS=2580-259f;GEOMETRICSHAPES=25a0-25ff;"
                    + "MISCELLANEOUSSYMBOLS=2600-26ff;DINGBATS=2700-27bf;MISCELLANEOUSMATHEMATICAL"
                    + "SYMBOLSA=27c0-27ef;SUPPLEMENTALARROWSA=27f0-27ff;BRAILLEPATTERNS=2800-28ff;"
                    + "SUPPLEMENTALARROWSB=2900-297f;MISCELLANEOUSMATHEMATICALSYMBOLSB=2980-29ff;S"
                    + "UPPLEMENTALMATHEMATICALOPERATORS=2a00-2aff;MISCELLANEOUSSYMBOLSANDARROWS=2b"
                    + "00-2bff;GLAGOLITIC=2c00-2c5f;LATINEXTENDEDC=2c60-2c7f;COPTIC=2c80-2cff;GEOR"
                    + "GIANSUPPLEMENT=2d00-2d2f;TIFINAGH=2d30-2d7f;ETHIOPICEXTENDED=2d80-2ddf;CYRI"
                    + "LLICEXTENDEDA=2de0-2dff;SUPPLEMENTALPUNCTUATION=2e00-2e7f;CJKRADICALSSUPPLE"
                    + "MENT=2e80-2eff;KANGXIRADICALS=2f00-2fdf;IDEOGRAPHICDESCRIPTIONCHARACTERS=2f"
                    + "f0-2fff;CJKSYMBOLSANDPUNCTUATION=3000-303f;HIRAGANA=3040-309f;KATAKANA=30a0"
                    + "-30ff;BOPOMOFO=3100-312f;HANGULCOMPATIBILITYJAMO=3130-318f;KANBUN=3190-319f"
                    + ";BOPOMOFOEXTENDED=31a0-31bf;CJKSTROKES=31c0-31ef;KATAKANAPHONETICEXTENSIONS"
                    + "=31f0-31ff;ENCLOSEDCJKLETTERSANDMONTHS=3200-32ff;CJKCOMPATIBILITY=3300-33ff"
                    + ";CJKUNIFIEDIDEOGRAPHSEXTENSIONA=3400-4dbf;YIJINGHEXAGRAMSYMBOLS=4dc0-4dff;C"
                    + "JKUNIFIEDIDEOGRAPHS=4e00-9fff;YISYLLABLES=a000-a48f;YIRADICALS=a490-a4cf;LI"
                    + "SU=a4d0-a4ff;VAI=a500-a63f;CYRILLICEXTENDEDB=a640-a69f;BAMUM=a6a0-a6ff;MODI"
                    + "FIERTONELETTERS=a700-a71f;LATINEXTENDEDD=a720-a7ff;SYLOTINAGRI=a800-a82f;CO"
                    + "MMONINDICNUMBERFORMS=a830-a83f;PHAGSPA=a840-a87f;SAURASHTRA=a880-a8df;DEVAN"
                    + "AGARIEXTENDED=a8e0-a8ff;KAYAHLI=a900-a92f;REJANG=a930-a95f;HANGULJAMOEXTEND"
                    + "EDA=a960-a97f;JAVANESE=a980-a9df;MYANMAREXTENDEDB=a9e0-a9ff;CHAM=aa00-aa5f;"
                    + "MYANMAREXTENDEDA=aa60-aa7f;TAIVIET=aa80-aadf;MEETEIMAYEKEXTENSIONS=aae0-aaf"
                    + "f;ETHIOPICEXTENDEDA=ab00-ab2f;LATINEXTENDEDE=ab30-ab6f;CHEROKEESUPPLEMENT=a"
                    + "b70-abbf;MEETEIMAYEK=abc0-abff;HANGULSYLLABLES=ac00-d7af;HANGULJAMOEXTENDED"
                    + "B=d7b0-d7ff;HIGHSURROGATES=d800-db7f;HIGHPRIVATEUSESURROGATES=db80-dbff;LOW"
                    + "SURROGATES=dc00-dfff;PRIVATEUSEAREA=e000-f8ff;CJKCOMPATIBILITYIDEOGRAPHS=f9"
                    + "00-faff;ALPHABETICPRESENTATIONFORMS=fb00-fb4f;ARABICPRESENTATIONFORMSA=fb50"
                    + "-fdff;VARIATIONSELECTORS=fe00-fe0f;VERTICALFORMS=fe10-fe1f;COMBININGHALFMAR"
                    + "KS=fe20-fe2f;CJKCOMPATIBILITYFORMS=fe30-fe4f;SMALLFORMVARIANTS=fe50-fe6f;AR"
                    + "ABICPRESENTATIONFORMSB=fe70-feff;HALFWIDTHANDFULLWIDTHFORMS=ff00-ffef;SPECI"
                    + "ALS=fff0-ffff;MISCELLANEOUSSYMBOLSANDPICTOGRAPHS=1f300-1f5ff;EMOTICONS=1f60"
                    + "0-1f64f;TRANSPORTANDMAPSYMBOLS=1f680-1f6ff;SUPPLEMENTALSYMBOLSANDPICTOGRAPH"
                    + "S=1f900-1f9ff;CJKUNIFIEDIDEOGRAPHSEXTENSIONB=20000-2a6df;";

    private UnicodeRanges() {}

    static CharClass script(String name) {
        CharClass set = find(SCRIPTS, name);
        return set == null ? null : set.intersection(CharClass.where(Character::isDefined));
    }

    static CharClass block(String name) {
        return find(BLOCKS, name.replace(" ", "").replace("_", "").replace("-", ""));
    }

    private static CharClass find(String table, String name) {
        int entry = table.indexOf(";" + name.toUpperCase(Locale.ROOT) + "=");
        if (entry < 0) {
            return null;
        }
        int start = table.indexOf('=', entry) + 1;
        String ranges = table.substring(start, table.indexOf(';', start));
        CharClass set = new CharClass();
        for (String range : ranges.split(",")) {
            String[] ends = range.split("-");
            set.add(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16));
        }
        set.wide = true;
        return set;
    }
}
