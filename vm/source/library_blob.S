/* The packed class library; library.c describes it. The build defines LIBRARY_FILE. */
    .section .rodata.library_blob, "a"
    .balign 4
    .global library_blob
    .hidden library_blob
library_blob:
    .incbin LIBRARY_FILE
    .global library_blob_end
    .hidden library_blob_end
library_blob_end:

    .section .note.GNU-stack, "", %progbits
