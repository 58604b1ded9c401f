/* The equations of Robertz, "Flexible automatic memory management for real-time and embedded
 * systems". Any units serve, if a rate is in bytes for one unit of time. */
#ifndef GC_FORMULAS_H
#define GC_FORMULAS_H

/* 3.18: the longest cycle that never runs out of memory. Negative if there is none. */
static inline double safe_cycle_time(double heap, double most_live, double bytes_at_once,
                                     double rate)
{
    return ((heap - most_live) / 2 - bytes_at_once) / rate;
}

/* 4.5: the cycle time that leaves as much free as the cycle allocates, so that the next one
 * succeeds even if this one reclaims nothing. */
static inline double tuned_cycle_time(double free, double rate, double elapsed)
{
    return (free / rate + elapsed) / 2;
}

/* 4.18 to 4.20: an estimate that follows a rise and a fall at different speeds. */
static inline double follow(double estimate, double seen, double gain_up, double gain_down)
{
    return estimate + (seen > estimate ? gain_up : gain_down) * (seen - estimate);
}

#endif
