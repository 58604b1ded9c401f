/* The dispatcher's decisions. All of these need its lock. */
#ifndef VM_DISPATCH_POLICY_H
#define VM_DISPATCH_POLICY_H

#include "vm/dispatch/dispatch.h"

/* NOLINTBEGIN(bugprone-macro-parentheses): `each` is being declared. */
#define EACH_TASK(each, dispatcher)                                                                \
    for (struct thread *each = (dispatcher)->tasks; (each); (each) = (each)->task.next)
/* NOLINTEND(bugprone-macro-parentheses) */

/* What a task passes on to a thread that keeps it waiting. */
struct urgency policy_urgency(const struct dispatcher *dispatcher, const struct task *task);

/* Moves a task that wanted no processor to the back of the ready ones. */
void policy_make_ready(struct dispatcher *dispatcher, struct task *task, int64_t now);
/* Puts a task behind its equals, with a new time slice. */
void policy_send_back(struct dispatcher *dispatcher, struct task *task);
void policy_set_server(struct dispatcher *dispatcher, struct task *task, struct server *server,
                       int64_t now);
/* Takes a running or ready task out of the competition. */
void policy_withdraw(struct thread *thread, enum task_state state, int64_t now);

/* Charges the time up to `now` to the running tasks, and acts on what has come due. */
void policy_advance(struct dispatcher *dispatcher, int64_t now);
/* Gives the tokens to the most urgent tasks. `self`, if not NULL, is at a point where it can stop;
 * any other that is executing is asked to come to one. */
void policy_assign(struct dispatcher *dispatcher, struct thread *self, int64_t now);
/* When policy_advance next has something to do, or PORT_FOREVER. */
int64_t policy_next_event(const struct dispatcher *dispatcher, int64_t now);

#endif
