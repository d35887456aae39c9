package org.hasten.format.table.runs;

import java.util.List;
import org.hasten.fit.RunField;
import org.hasten.fit.RunLogDraft;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.header.Meaning.Content;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.text.Message;
import org.hasten.text.Term;

/**
 * The headings of a log of runs, with those of Slurm, PBS, Grid Engine, LSF, Nextflow, Snakemake
 * and CI services. Names after a bar are loose: they give way to others.
 */
public final class RunVocabulary {
  static final String JOB = RunLogDraft.JOB;
  static final String RESOURCE = RunField.RESOURCE.key();
  static final String DURATION = RunField.DURATION.key();
  static final String START = RunField.START.key();
  static final String END = "end";
  static final String STATUS = "status";

  /** The id of one run, which a scheduler calls a job. */
  static final String RUN = "run";

  private static final String NAMES =
      """
      job: | job, job id, job name, 工件, 工件名称, 工件编号, task, 任务, 作业, process, rule, rule name, \
        task name, 作业名, 作业名称, 任务名, 任务名称, name, 名称, J, id, step, step name, workflow, \
        workflow name, pipeline, program, application, benchmark, job number, task id, run id, \
        作业号, 作业ID, 作业编号, 任务ID, 任务编号
      resource: resource, resources, resource used, u, u_j, 资源量, 资源 \
        | nodes, machines, workers, instances, cores, cpus, threads, crew, 节点数, 人数, \
        for work, 用于加工, alloc cpus, ncpus, resources_used.ncpus, resource_list.ncpus, \
        req cpus, num cpus, cpu count, cpu cores, vcpus, ncores, num cores, nthreads, num threads, \
        slots, nprocs, procs, processors, ntasks, tsk, nnodes, alloc nodes, num nodes, node count, \
        resource_list.nodect, nds, gpus, ngpus, num gpus, num workers, executors, runners, agents, \
        parallelism, shards, concurrency, crew size, 核数, 核心数, CPU核数, CPU数, CPU数量, 线程数, \
        进程数, 并行度, GPU数, 卡数
      duration: duration, run time, running time, processing time, elapsed time, elapsed, \
        加工时长, 加工时间, 运行时间, 时长, 用时, 耗时 \
        | realtime, resources_used.walltime, walltime used, used walltime, elapsed raw, elap time, \
        ru_wallclock, execution time, exec time, actual time, actual duration, run duration, \
        job duration, build duration, build time, time taken, time used, wall time, wall clock, \
        wall clock time, 运行时长, 执行时间, 执行时长, 实际用时, 实际耗时, 持续时间, \
        time, seconds, minutes, hours, p_j, 时间, s, hms
      start: start, start time, started, t_j, 开始时刻, 开始时间, 开工时间 \
        | work starts, 加工开始, started at, run started at, start date, start date time, \
        start timestamp, time start, stime, begin, begin time, 开始, 启动时间
      end: | end, end time, ended, ended at, end date, time end, finish, finish time, finished, \
        finished at, complete, completed at, completion time, stop time, stopped at, \
        结束, 结束时间, 结束时刻, 完成时间
      status: | status, state, job state, job status, run status, stat, st, result, outcome, \
        conclusion, exit, exit code, exit status, return code, rc, failed, success, succeeded, \
      exit value, exitval, retcode, successful, is success, ok, \
      passed, 状态, 作业状态, 任务状态, 运行状态, 结果, 运行结果, 退出码, 退出代码, 返回码, 是否成功
      unit: | unit, units, time unit, 单位, 时间单位
      """;

  public static final Vocabulary ALL = needing(DURATION);

  /** For a log that says when each run started and ended, and not how long it took. */
  static final Vocabulary WITH_ENDS = needing(END);

  private RunVocabulary() {}

  private static Vocabulary needing(String time) {
    List<Meaning> columns =
        List.of(
            meaning(JOB, Message.of("estimate.job"), Content.TEXT),
            meaning(RESOURCE, RunField.RESOURCE.label(), Content.NUMBER),
            meaning(DURATION, RunField.DURATION.label(), Content.DURATION),
            meaning(START, RunField.START.label(), Content.MOMENT),
            meaning(END, Message.of("runs.column.end"), Content.MOMENT),
            meaning(STATUS, Message.of("runs.column.status"), Content.LIST),
            meaning(RUN, Message.of("runs.column.run"), Content.TEXT),
            Meaning.UNIT);
    return new Vocabulary("observations", List.of(RESOURCE, time), columns, NAMES);
  }

  private static Meaning meaning(String key, Message label, Content content) {
    return new Meaning(new Term(key, label), content);
  }
}
