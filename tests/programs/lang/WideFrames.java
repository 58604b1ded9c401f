/** Methods with more than 256 locals, many arguments, and deep operand stacks. */
public class WideFrames {
    static String manyLocals(long s) {
        long v0 = s++, v1 = s++, v2 = s++, v3 = s++, v4 = s++, v5 = s++, v6 = s++, v7 = s++,
                v8 = s++, v9 = s++, v10 = s++, v11 = s++, v12 = s++, v13 = s++, v14 = s++,
                v15 = s++, v16 = s++, v17 = s++, v18 = s++, v19 = s++, v20 = s++, v21 = s++,
                v22 = s++, v23 = s++, v24 = s++, v25 = s++, v26 = s++, v27 = s++, v28 = s++,
                v29 = s++, v30 = s++, v31 = s++, v32 = s++, v33 = s++, v34 = s++, v35 = s++,
                v36 = s++, v37 = s++, v38 = s++, v39 = s++, v40 = s++, v41 = s++, v42 = s++,
                v43 = s++, v44 = s++, v45 = s++, v46 = s++, v47 = s++, v48 = s++, v49 = s++,
                v50 = s++, v51 = s++, v52 = s++, v53 = s++, v54 = s++, v55 = s++, v56 = s++,
                v57 = s++, v58 = s++, v59 = s++, v60 = s++, v61 = s++, v62 = s++, v63 = s++,
                v64 = s++, v65 = s++, v66 = s++, v67 = s++, v68 = s++, v69 = s++, v70 = s++,
                v71 = s++, v72 = s++, v73 = s++, v74 = s++, v75 = s++, v76 = s++, v77 = s++,
                v78 = s++, v79 = s++, v80 = s++, v81 = s++, v82 = s++, v83 = s++, v84 = s++,
                v85 = s++, v86 = s++, v87 = s++, v88 = s++, v89 = s++, v90 = s++, v91 = s++,
                v92 = s++, v93 = s++, v94 = s++, v95 = s++, v96 = s++, v97 = s++, v98 = s++,
                v99 = s++, v100 = s++, v101 = s++, v102 = s++, v103 = s++, v104 = s++, v105 = s++,
                v106 = s++, v107 = s++, v108 = s++, v109 = s++, v110 = s++, v111 = s++,
                v112 = s++, v113 = s++, v114 = s++, v115 = s++, v116 = s++, v117 = s++,
                v118 = s++, v119 = s++, v120 = s++, v121 = s++, v122 = s++, v123 = s++,
                v124 = s++, v125 = s++, v126 = s++, v127 = s++, v128 = s++, v129 = s++;
        int count = 0;
        float ratio = 0.5f;
        double sum = 0;
        String text = "";
        for (; count < 3000; count += 1000) {
            try {
                ratio *= 3;
                sum += v129++ / (count - 1000);
            } catch (ArithmeticException zero) {
                text += count + ":" + ratio + " ";
            }
        }
        long all = v0 ^ v1 ^ v2 ^ v3 ^ v4 ^ v5 ^ v6 ^ v7 ^ v8 ^ v9 ^ v10 ^ v11 ^ v12 ^ v13 ^ v14 ^
                v15 ^ v16 ^ v17 ^ v18 ^ v19 ^ v20 ^ v21 ^ v22 ^ v23 ^ v24 ^ v25 ^ v26 ^ v27 ^
                v28 ^ v29 ^ v30 ^ v31 ^ v32 ^ v33 ^ v34 ^ v35 ^ v36 ^ v37 ^ v38 ^ v39 ^ v40 ^
                v41 ^ v42 ^ v43 ^ v44 ^ v45 ^ v46 ^ v47 ^ v48 ^ v49 ^ v50 ^ v51 ^ v52 ^ v53 ^
                v54 ^ v55 ^ v56 ^ v57 ^ v58 ^ v59 ^ v60 ^ v61 ^ v62 ^ v63 ^ v64 ^ v65 ^ v66 ^
                v67 ^ v68 ^ v69 ^ v70 ^ v71 ^ v72 ^ v73 ^ v74 ^ v75 ^ v76 ^ v77 ^ v78 ^ v79 ^
                v80 ^ v81 ^ v82 ^ v83 ^ v84 ^ v85 ^ v86 ^ v87 ^ v88 ^ v89 ^ v90 ^ v91 ^ v92 ^
                v93 ^ v94 ^ v95 ^ v96 ^ v97 ^ v98 ^ v99 ^ v100 ^ v101 ^ v102 ^ v103 ^ v104 ^
                v105 ^ v106 ^ v107 ^ v108 ^ v109 ^ v110 ^ v111 ^ v112 ^ v113 ^ v114 ^ v115 ^
                v116 ^ v117 ^ v118 ^ v119 ^ v120 ^ v121 ^ v122 ^ v123 ^ v124 ^ v125 ^ v126 ^
                v127 ^ v128 ^ v129;
        return text + sum + " " + all;
    }

    static String manyArguments(int i0, long l0, Object o0, double d0, float f0, int i1, long l1,
            Object o1, double d1, float f1, int i2, long l2, Object o2, double d2, float f2,
            int i3, long l3, Object o3, double d3, float f3, int i4, long l4, Object o4,
            double d4, float f4, int i5, long l5, Object o5, double d5, float f5) {
        return "" + i0 + l0 + o0 + d0 + f0 + i1 + l1 + o1 + d1 + f1 + i2 + l2 + o2 + d2 + f2 +
                i3 + l3 + o3 + d3 + f3 + i4 + l4 + o4 + d4 + f4 + i5 + l5 + o5 + d5 + f5;
    }

    static long twice(long value) {
        return 2 * value;
    }

    static long deepStack(long a, int b) {
        return a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (
                twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (
                a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (
                twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (
                a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (
                twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (
                a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (
                twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (
                a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (
                twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (
                a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (
                twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (
                a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (a++ ^ (b - (
                twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (twice(a) - (--b + (
                a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a++ + (b ^ (
                twice(a) - (--b + (a++ ^ (b - (twice(a) + (--b ^ (a++ - (b + (twice(a) ^ (--b - (a
                ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
                ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))));
    }

    public static void main(String[] args) {
        System.out.println(manyLocals(1L << 40));
        System.out.println(manyArguments(0, 1L << 33, "a", 0.25, 0.5f, 1, 2L << 33, "b", 1.25,
                1.5f, 2, 3L << 33, "c", 2.25, 2.5f, 3, 4L << 33, "d", 3.25, 3.5f, 4, 5L << 33,
                "e", 4.25, 4.5f, 5, 6L << 33, "f", 5.25, 5.5f));
        System.out.println(deepStack(1L << 35, 77));
    }
}
