/* The JVM's instruction set, and how to step through it. */
#ifndef VM_CLASS_BYTECODE_H
#define VM_CLASS_BYTECODE_H

#include "vm/support/memory.h"

/* clang-format off */
enum bytecode {
    BC_NOP = 0, BC_ACONST_NULL, BC_ICONST_M1, BC_ICONST_0, BC_ICONST_1, BC_ICONST_2, BC_ICONST_3,
    BC_ICONST_4, BC_ICONST_5, BC_LCONST_0, BC_LCONST_1, BC_FCONST_0, BC_FCONST_1, BC_FCONST_2,
    BC_DCONST_0, BC_DCONST_1, BC_BIPUSH, BC_SIPUSH, BC_LDC, BC_LDC_W, BC_LDC2_W,
    BC_ILOAD = 21, BC_LLOAD, BC_FLOAD, BC_DLOAD, BC_ALOAD, BC_ILOAD_0, BC_ILOAD_1, BC_ILOAD_2,
    BC_ILOAD_3, BC_LLOAD_0, BC_LLOAD_1, BC_LLOAD_2, BC_LLOAD_3, BC_FLOAD_0, BC_FLOAD_1, BC_FLOAD_2,
    BC_FLOAD_3, BC_DLOAD_0, BC_DLOAD_1, BC_DLOAD_2, BC_DLOAD_3, BC_ALOAD_0, BC_ALOAD_1, BC_ALOAD_2,
    BC_ALOAD_3,
    BC_IALOAD = 46, BC_LALOAD, BC_FALOAD, BC_DALOAD, BC_AALOAD, BC_BALOAD, BC_CALOAD, BC_SALOAD,
    BC_ISTORE = 54, BC_LSTORE, BC_FSTORE, BC_DSTORE, BC_ASTORE, BC_ISTORE_0, BC_ISTORE_1,
    BC_ISTORE_2, BC_ISTORE_3, BC_LSTORE_0, BC_LSTORE_1, BC_LSTORE_2, BC_LSTORE_3, BC_FSTORE_0,
    BC_FSTORE_1, BC_FSTORE_2, BC_FSTORE_3, BC_DSTORE_0, BC_DSTORE_1, BC_DSTORE_2, BC_DSTORE_3,
    BC_ASTORE_0, BC_ASTORE_1, BC_ASTORE_2, BC_ASTORE_3,
    BC_IASTORE = 79, BC_LASTORE, BC_FASTORE, BC_DASTORE, BC_AASTORE, BC_BASTORE, BC_CASTORE,
    BC_SASTORE,
    BC_POP = 87, BC_POP2, BC_DUP, BC_DUP_X1, BC_DUP_X2, BC_DUP2, BC_DUP2_X1, BC_DUP2_X2, BC_SWAP,
    BC_IADD = 96, BC_LADD, BC_FADD, BC_DADD, BC_ISUB, BC_LSUB, BC_FSUB, BC_DSUB, BC_IMUL, BC_LMUL,
    BC_FMUL, BC_DMUL, BC_IDIV, BC_LDIV, BC_FDIV, BC_DDIV, BC_IREM, BC_LREM, BC_FREM, BC_DREM,
    BC_INEG, BC_LNEG, BC_FNEG, BC_DNEG, BC_ISHL, BC_LSHL, BC_ISHR, BC_LSHR, BC_IUSHR, BC_LUSHR,
    BC_IAND, BC_LAND, BC_IOR, BC_LOR, BC_IXOR, BC_LXOR, BC_IINC,
    BC_I2L = 133, BC_I2F, BC_I2D, BC_L2I, BC_L2F, BC_L2D, BC_F2I, BC_F2L, BC_F2D, BC_D2I, BC_D2L,
    BC_D2F, BC_I2B, BC_I2C, BC_I2S, BC_LCMP, BC_FCMPL, BC_FCMPG, BC_DCMPL, BC_DCMPG,
    BC_IFEQ = 153, BC_IFNE, BC_IFLT, BC_IFGE, BC_IFGT, BC_IFLE, BC_IF_ICMPEQ, BC_IF_ICMPNE,
    BC_IF_ICMPLT, BC_IF_ICMPGE, BC_IF_ICMPGT, BC_IF_ICMPLE, BC_IF_ACMPEQ, BC_IF_ACMPNE, BC_GOTO,
    BC_JSR, BC_RET, BC_TABLESWITCH, BC_LOOKUPSWITCH,
    BC_IRETURN = 172, BC_LRETURN, BC_FRETURN, BC_DRETURN, BC_ARETURN, BC_RETURN,
    BC_GETSTATIC = 178, BC_PUTSTATIC, BC_GETFIELD, BC_PUTFIELD, BC_INVOKEVIRTUAL, BC_INVOKESPECIAL,
    BC_INVOKESTATIC, BC_INVOKEINTERFACE, BC_INVOKEDYNAMIC,
    BC_NEW = 187, BC_NEWARRAY, BC_ANEWARRAY, BC_ARRAYLENGTH, BC_ATHROW, BC_CHECKCAST, BC_INSTANCEOF,
    BC_MONITORENTER, BC_MONITOREXIT, BC_WIDE, BC_MULTIANEWARRAY, BC_IFNULL, BC_IFNONNULL, BC_GOTO_W,
    BC_JSR_W,
};
/* clang-format on */

/* The length of the instruction at `offset`; 0 if it is none, or runs past the end of the code. */
uint32_t bytecode_length(struct span code, uint32_t offset);

static inline uint16_t read_u16(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

static inline int32_t read_s32(const uint8_t *bytes)
{
    return (int32_t)((uint32_t)read_u16(bytes) << 16 | read_u16(bytes + 2));
}

/* The index of the constant that an instruction names, or 0. */
static inline uint32_t bytecode_constant(const uint8_t *instruction)
{
    uint8_t op = instruction[0];
    if (op == BC_LDC)
        return instruction[1];
    bool names_one = op == BC_LDC_W || op == BC_LDC2_W || (op >= BC_GETSTATIC && op <= BC_NEW) ||
                     op == BC_ANEWARRAY || op == BC_CHECKCAST || op == BC_INSTANCEOF ||
                     op == BC_MULTIANEWARRAY;
    return names_one ? read_u16(instruction + 1) : 0;
}

/* Where the aligned operands of the switch at `offset` start. */
static inline const uint8_t *switch_operands(struct span code, uint32_t offset)
{
    return code.bytes + ((offset + 4) & ~UINT32_C(3));
}

#endif
