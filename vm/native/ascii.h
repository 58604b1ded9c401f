/* Natives of takt.internal.Encodings that copy runs of ASCII, which is most of most text. Both take
 * (source, from, target, to, limit), stop before the first other value, and return the count. */
#ifndef VM_NATIVE_ASCII_H
#define VM_NATIVE_ASCII_H

#include "vm/native/native.h"

native_function ascii_narrow; /* From char[] to byte[]. */
native_function ascii_widen;  /* From byte[] to char[]. */

#endif
