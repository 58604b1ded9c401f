/* What the launcher does so that a failed write is an error for the writer, and harms nothing. */
#ifndef TOOLS_TAKT_STREAMS_H
#define TOOLS_TAKT_STREAMS_H

/* Before any file is opened. */
void streams_protect(void);

#endif
