/* The page with its style and scripts, as one C string. The build defines TEMPLATE_FILE. */
    .section .rodata.page_template, "a"
    .global page_template
    .hidden page_template
page_template:
    .incbin TEMPLATE_FILE
    .byte 0

    .section .note.GNU-stack, "", %progbits
