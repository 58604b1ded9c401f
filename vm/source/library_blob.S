/* The packed class library; library.c describes it. The build defines LIBRARY_FILE. */
    .section .rodata
    .balign 4
    .global library_blob
    .hidden library_blob
library_blob:
    .incbin LIBRARY_FILE

    .section .note.GNU-stack, "", %progbits
