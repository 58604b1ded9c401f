package java.util;

import java.io.Serializable;
import takt.internal.VM;

/** A currency of ISO 4217 that some country uses. There is one instance for each. */
public final class Currency implements Serializable {
    // An entry has the code, the number and the fraction digits; or a country and its currency.
    private static final String CURRENCIES =
            "AED7842AFN9712ALL0082AMD0512AOA9732ARS0322AUD0362AWG5332AZN9442BAM9772"
                    + "BBD0522BDT0502BHD0483BIF1080BMD0602BND0962BOB0682BRL9862BSD0442BTN0642"
                    + "BWP0722BYN9332BZD0842CAD1242CDF9762CHF7562CLP1520CNY1562COP1702CRC1882"
                    + "CUP1922CVE1322CZK2032DJF2620DKK2082DOP2142DZD0122EGP8182ERN2322ETB2302"
                    + "EUR9782FJD2422FKP2382GBP8262GEL9812GHS9362GIP2922GMD2702GNF3240GTQ3202"
                    + "GYD3282HKD3442HNL3402HTG3322HUF3482IDR3602ILS3762INR3562IQD3683IRR3642"
                    + "ISK3520JMD3882JOD4003JPY3920KES4042KGS4172KHR1162KMF1740KPW4082KRW4100"
                    + "KWD4143KYD1362KZT3982LAK4182LBP4222LKR1442LRD4302LSL4262LYD4343MAD5042"
                    + "MDL4982MGA9692MKD8072MMK1042MNT4962MOP4462MRU9292MUR4802MVR4622MWK4542"
                    + "MXN4842MYR4582MZN9432NAD5162NGN5662NIO5582NOK5782NPR5242NZD5542OMR5123"
                    + "PAB5902PEN6042PGK5982PHP6082PKR5862PLN9852PYG6000QAR6342RON9462RSD9412"
                    + "RUB6432RWF6460SAR6822SBD0902SCR6902SDG9382SEK7522SGD7022SHP6542SLE9252"
                    + "SOS7062SRD9682SSP7282STN9302SVC2222SYP7602SZL7482THB7642TJS9722TMT9342"
                    + "TND7883TOP7762TRY9492TTD7802TWD9012TZS8342UAH9802UGX8000USD8402UYU8582"
                    + "UZS8602VES9282VND7040VUV5480WST8822XAF9500XCD9512XCG5322XOF9520XPF9530"
                    + "XXX999-YER8862ZAR7102ZMW9672ZWG9242";
    private static final String COUNTRIES =
            "ADEURAEAEDAFAFNAGXCDAIXCDALALLAMAMDAOAOAARARSASUSDATEURAUAUDAWAWGAXEURAZAZN"
                    + "BABAMBBBBDBDBDTBEEURBFXOFBGEURBHBHDBIBIFBJXOFBLEURBMBMDBNBNDBOBOBBQUSDBRBRL"
                    + "BSBSDBTBTNBVNOKBWBWPBYBYNBZBZDCACADCCAUDCDCDFCFXAFCGXAFCHCHFCIXOFCKNZDCLCLP"
                    + "CMXAFCNCNYCOCOPCRCRCCUCUPCVCVECWXCGCXAUDCYEURCZCZKDEEURDJDJFDKDKKDMXCDDODOP"
                    + "DZDZDECUSDEEEUREGEGPEHMADERERNESEURETETBFIEURFJFJDFKFKPFMUSDFODKKFREURGAXAF"
                    + "GBGBPGDXCDGEGELGFEURGGGBPGHGHSGIGIPGLDKKGMGMDGNGNFGPEURGQXAFGREURGSGBPGTGTQ"
                    + "GUUSDGWXOFGYGYDHKHKDHMAUDHNHNLHREURHTHTGHUHUFIDIDRIEEURILILSIMGBPININRIOUSD"
                    + "IQIQDIRIRRISISKITEURJEGBPJMJMDJOJODJPJPYKEKESKGKGSKHKHRKIAUDKMKMFKNXCDKPKPW"
                    + "KRKRWKWKWDKYKYDKZKZTLALAKLBLBPLCXCDLICHFLKLKRLRLRDLSLSLLTEURLUEURLVEURLYLYD"
                    + "MAMADMCEURMDMDLMEEURMFEURMGMGAMHUSDMKMKDMLXOFMMMMKMNMNTMOMOPMPUSDMQEURMRMRU"
                    + "MSXCDMTEURMUMURMVMVRMWMWKMXMXNMYMYRMZMZNNANADNCXPFNEXOFNFAUDNGNGNNINIONLEUR"
                    + "NONOKNPNPRNRAUDNUNZDNZNZDOMOMRPAPABPEPENPFXPFPGPGKPHPHPPKPKRPLPLNPMEURPNNZD"
                    + "PRUSDPSILSPTEURPWUSDPYPYGQAQARREEURRORONRSRSDRURUBRWRWFSASARSBSBDSCSCRSDSDG"
                    + "SESEKSGSGDSHSHPSIEURSJNOKSKEURSLSLESMEURSNXOFSOSOSSRSRDSSSSPSTSTNSVSVCSXXCG"
                    + "SYSYPSZSZLTCUSDTDXAFTFEURTGXOFTHTHBTJTJSTKNZDTLUSDTMTMTTNTNDTOTOPTRTRYTTTTD"
                    + "TVAUDTWTWDTZTZSUAUAHUGUGXUMUSDUSUSDUYUYUUZUZSVAEURVCXCDVEVESVGUSDVIUSDVNVND"
                    + "VUVUVWFXPFWSWSTYEYERYTEURZAZARZMZMWZWZWG";
    private static final int ENTRY = 7;
    private static final Map<String, Currency> INSTANCES = new Hashtable<>();

    private final String entry;

    private Currency(String entry) {
        this.entry = entry;
    }

    public static Currency getInstance(String code) {
        for (int i = 0; code.length() == 3 && i < CURRENCIES.length(); i += ENTRY) {
            if (CURRENCIES.startsWith(code, i)) {
                String entry = CURRENCIES.substring(i, i + ENTRY);
                Currency known = INSTANCES.get(entry);
                if (known != null) {
                    return known;
                }
                int area = VM.enterAreaOf(null);
                try {
                    return INSTANCES.computeIfAbsent(VM.lasting(entry), Currency::new);
                } finally {
                    VM.leaveArea(area);
                }
            }
        }
        throw new IllegalArgumentException();
    }

    public static Currency getInstance(Locale locale) {
        String country = locale.getCountry();
        if (country.isEmpty() || LocaleCodes.longCountry(country) == null) {
            throw new IllegalArgumentException();
        }
        for (int i = 0; i < COUNTRIES.length(); i += 5) {
            if (COUNTRIES.startsWith(country, i)) {
                return getInstance(COUNTRIES.substring(i + 2, i + 5));
            }
        }
        return null;
    }

    public static Set<Currency> getAvailableCurrencies() {
        Set<Currency> all = new HashSet<>();
        for (int i = 0; i < CURRENCIES.length(); i += ENTRY) {
            all.add(getInstance(CURRENCIES.substring(i, i + 3)));
        }
        return all;
    }

    public String getCurrencyCode() {
        return entry.substring(0, 3);
    }

    public String getSymbol() {
        return getSymbol(Locale.getDefault());
    }

    public String getSymbol(Locale locale) {
        Objects.requireNonNull(locale);
        return switch (getCurrencyCode()) {
            case "USD" -> "$";
            case "EUR" -> "\u20ac";
            case "GBP" -> "\u00a3";
            case "JPY" -> "\u00a5";
            case "XXX" -> "\u00a4";
            default -> getCurrencyCode();
        };
    }

    public int getDefaultFractionDigits() {
        return Character.digit(entry.charAt(6), 10);
    }

    public int getNumericCode() {
        return Integer.parseInt(getNumericCodeAsString());
    }

    public String getNumericCodeAsString() {
        return entry.substring(3, 6);
    }

    public String getDisplayName() {
        return getDisplayName(Locale.getDefault());
    }

    /** No names are known, and the code is what the API prescribes for that case. */
    public String getDisplayName(Locale locale) {
        Objects.requireNonNull(locale);
        return getCurrencyCode();
    }

    @Override
    public String toString() {
        return getCurrencyCode();
    }
}
