/* The part of the dispatcher's decisions that concerns aperiodic servers; aperiodic.h has the
 * rules. All of these need its lock. */
#ifndef VM_DISPATCH_SERVING_H
#define VM_DISPATCH_SERVING_H

#include "vm/dispatch/aperiodic.h"

/* What a job competes with while it has capacity. */
struct urgency serving_urgency(const struct dispatcher *dispatcher,
                               const struct aperiodic_server *server);
/* What a task that has a job competes with now. Its rank is 0 if it has to wait. */
struct urgency serving_standing(const struct dispatcher *dispatcher, const struct task *task);
/* The server itself, or a host, or NULL if neither can pay for its job. */
struct aperiodic_server *serving_find_payer(const struct dispatcher *dispatcher,
                                            struct aperiodic_server *server);

/* Starts a new choice of who runs, and so unplugs every guest. */
void serving_begin_choice(struct dispatcher *dispatcher);
/* For the most urgent task: settles who pays. False if it was demoted instead. */
bool serving_admit(struct dispatcher *dispatcher, struct task *task);

/* Takes what was spent from the budgets, and replenishes them. */
void serving_advance(struct dispatcher *dispatcher, int64_t now);
/* The next replenishment, or PORT_FOREVER. */
int64_t serving_next_event(const struct dispatcher *dispatcher, int64_t now);

#endif
