# shellcheck shell=bash disable=SC2154
# Statistics with and without the figures of jobs and cycles.
jq -c 'del(.threads[].mmu_curve)' "$root/tests/plan/stats-0.1.json" >earlier
jq -ac '.gc += {collector: "treadmill", max_cycle_work_us: 812.5} | .heap.max_live_bytes = 40000
    | .threads[1:][] += {period_us: 5000, deadline_us: 4e3, max_job_us: 120.25, max_job_bytes: 512}
    | .threads[-1].name = "å\t😀\"" | .other = [true, false, null, {}, []]' earlier >current
iconv -f UTF-8 -t UTF-16 current >wide
