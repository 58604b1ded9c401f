package java.util;

/** The ISO 639 and ISO 3166 codes, and English names for the constants of Locale. */
final class LocaleCodes {
    // Five characters an entry: the two-letter code, then the three-letter one.
    private static final String LANGUAGES =
            "aaaarababkaeaveafafrakakaamamhanargararaasasmavavaayaymazazebabakbebelbgbul"
                    + "bhbihbibisbmbambnbenbobodbrbrebsboscacatcechechchacocoscrcrecscescuchucvchv"
                    + "cycymdadandedeudvdivdzdzoeeeweelellenengeoepoesspaetesteueusfafasfffulfifin"
                    + "fjfijfofaofrfrafyfrygaglegdglaglglggngrngugujgvglvhahauhehebhihinhohmohrhrv"
                    + "hthathuhunhyhyehzheriainaidindieileigiboiiiiiikipkinindioidoisislititaiuiku"
                    + "iwhebjajpnjiyidjvjavkakatkgkonkikikkjkuakkkazklkalkmkhmknkankokorkrkaukskas"
                    + "kukurkvkomkwcorkykirlalatlbltzlgluglilimlnlinlolaoltlitlulublvlavmgmlgmhmah"
                    + "mimrimkmkdmlmalmnmonmomolmrmarmsmsamtmltmymyananaunbnobndndenenepngndonlnld"
                    + "nnnnononornrnblnvnavnynyaocociojojiomormororiososspapanpipliplpolpspusptpor"
                    + "ququermrohrnrunroronrurusrwkinsasanscsrdsdsndsesmesgsagsisinskslkslslvsmsmo"
                    + "snsnasosomsqsqisrsrpsssswstsotsusunsvsweswswatatamteteltgtgkththatitirtktuk"
                    + "tltgltntsntotontrturtstsotttattwtwitytahuguigukukrururduzuzbvevenvivievovol"
                    + "wawlnwowolxhxhoyiyidyoyorzazhazhzhozuzul";
    private static final String COUNTRIES =
            "ADANDAEAREAFAFGAGATGAIAIAALALBAMARMAOAGOAQATAARARGASASMATAUTAUAUSAWABWAXALA"
                    + "AZAZEBABIHBBBRBBDBGDBEBELBFBFABGBGRBHBHRBIBDIBJBENBLBLMBMBMUBNBRNBOBOLBQBES"
                    + "BRBRABSBHSBTBTNBVBVTBWBWABYBLRBZBLZCACANCCCCKCDCODCFCAFCGCOGCHCHECICIVCKCOK"
                    + "CLCHLCMCMRCNCHNCOCOLCRCRICUCUBCVCPVCWCUWCXCXRCYCYPCZCZEDEDEUDJDJIDKDNKDMDMA"
                    + "DODOMDZDZAECECUEEESTEGEGYEHESHERERIESESPETETHFIFINFJFJIFKFLKFMFSMFOFROFRFRA"
                    + "GAGABGBGBRGDGRDGEGEOGFGUFGGGGYGHGHAGIGIBGLGRLGMGMBGNGINGPGLPGQGNQGRGRCGSSGS"
                    + "GTGTMGUGUMGWGNBGYGUYHKHKGHMHMDHNHNDHRHRVHTHTIHUHUNIDIDNIEIRLILISRIMIMNININD"
                    + "IOIOTIQIRQIRIRNISISLITITAJEJEYJMJAMJOJORJPJPNKEKENKGKGZKHKHMKIKIRKMCOMKNKNA"
                    + "KPPRKKRKORKWKWTKYCYMKZKAZLALAOLBLBNLCLCALILIELKLKALRLBRLSLSOLTLTULULUXLVLVA"
                    + "LYLBYMAMARMCMCOMDMDAMEMNEMFMAFMGMDGMHMHLMKMKDMLMLIMMMMRMNMNGMOMACMPMNPMQMTQ"
                    + "MRMRTMSMSRMTMLTMUMUSMVMDVMWMWIMXMEXMYMYSMZMOZNANAMNCNCLNENERNFNFKNGNGANINIC"
                    + "NLNLDNONORNPNPLNRNRUNUNIUNZNZLOMOMNPAPANPEPERPFPYFPGPNGPHPHLPKPAKPLPOLPMSPM"
                    + "PNPCNPRPRIPSPSEPTPRTPWPLWPYPRYQAQATREREUROROURSSRBRURUSRWRWASASAUSBSLBSCSYC"
                    + "SDSDNSESWESGSGPSHSHNSISVNSJSJMSKSVKSLSLESMSMRSNSENSOSOMSRSURSSSSDSTSTPSVSLV"
                    + "SXSXMSYSYRSZSWZTCTCATDTCDTFATFTGTGOTHTHATJTJKTKTKLTLTLSTMTKMTNTUNTOTONTRTUR"
                    + "TTTTOTVTUVTWTWNTZTZAUAUKRUGUGAUMUMIUSUSAUYURYUZUZBVAVATVCVCTVEVENVGVGBVIVIR"
                    + "VNVNMVUVUTWFWLFWSWSMYEYEMYTMYTZAZAFZMZMBZWZWE";
    private static final String FORMER_COUNTRIES =
            "AIDJANHHBQAQBUMMBYAACSHHCSXXCTKIDDDEDYBJFQHHFXFRGEHHHVBFJTUMMIUMNHVUNQAQNTH"
                    + "HPCHHPUUMPZPARHZWSKINSUHHTPTLVDVNWKUMYDYEYUCSZRCD";
    private static final String NAMES =
            ";de=German;en=English;fr=French;it=Italian;ja=Japanese;ko=Korean;zh=Chinese"
                    + ";CA=Canada;CN=China;DE=Germany;FR=France;GB=United Kingdom;IT=Italy"
                    + ";JP=Japan;KR=South Korea;TW=Taiwan;US=United States;Latn=Latin;";

    private LocaleCodes() {}

    static String[] languages() {
        return column(LANGUAGES, 5, 0, 2);
    }

    static String[] countries(Locale.IsoCountryCode kind) {
        return switch (kind) {
            case PART1_ALPHA2 -> column(COUNTRIES, 5, 0, 2);
            case PART1_ALPHA3 -> column(COUNTRIES, 5, 2, 5);
            case PART3 -> column(FORMER_COUNTRIES, 4, 0, 4);
        };
    }

    static String longLanguage(String code) {
        return longCode(LANGUAGES, code);
    }

    static String longCountry(String code) {
        return longCode(COUNTRIES, code);
    }

    /** The English name of a language, script or country; or else the code itself. */
    static String name(String code) {
        int entry = NAMES.indexOf(";" + code + "=");
        if (entry < 0) {
            return code;
        }
        int start = entry + code.length() + 2;
        return NAMES.substring(start, NAMES.indexOf(';', start));
    }

    private static String[] column(String table, int entryLength, int from, int to) {
        String[] codes = new String[table.length() / entryLength];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = table.substring(i * entryLength + from, i * entryLength + to);
        }
        return codes;
    }

    private static String longCode(String table, String code) {
        if (code.isEmpty()) {
            return code;
        }
        for (int i = 0; code.length() == 2 && i < table.length(); i += 5) {
            if (table.startsWith(code, i)) {
                return table.substring(i + 2, i + 5);
            }
        }
        return null;
    }
}
