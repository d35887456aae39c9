package org.hasten.format.table.jobs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hasten.format.table.header.Meaning;
import org.hasten.format.table.header.Meaning.Content;
import org.hasten.format.table.header.Vocabulary;
import org.hasten.model.Fields;
import org.hasten.model.JobField;
import org.hasten.model.JobList;
import org.hasten.model.JobText;
import org.hasten.model.RequestField;
import org.hasten.text.Language;
import org.hasten.text.Message;

/** The headings of a table of jobs. */
public final class JobVocabulary {
  /** What else people call a job's fields: sure names, then loose ones, then later ones. */
  private static final String NAMES =
      """
          id: | id, job id, task id, 工件编号, 工件号, job, jobs, 工件, J, J_j, job no, job number, \
            task, 任务, 作业, job name, task name, 工件名称, 任务名称, name, 名称, activity, item, \
            order id, order no, batch, label, 编号, no, nr, number, 序号 \
            | issue key, key, unique id, uid, 标识号, work order, order, order number, 订单号, 工单号, \
            订单, 工单, ref, reference, code, operation, step, 工序, 工序名称, title, summary, \
            description, row, row number, Vorgangsname
          workload: workload, workloads, job workload, processing workload, w_j, ω_j, omega_j, w_i, \
            负荷量, 负荷, 工作量, 工作负荷, 工件负荷量, 加工负荷量 | work, load, work content
          deterioration: deterioration, deterioration rate, deterioration factor, \
            deterioration coefficient, rate of deterioration, deteriorating rate, b, b_j, b_i, \
            退化率, 恶化率, 退化系数, 恶化系数, 退化因子 | degradation, degradation rate, decay, decay rate
          setupWorkload: setup workload, workload setup, setup work, setup load, 准备负荷量, 准备负荷, \
            准备工作量, 安装负荷量 | w, ω, omega
          fixedTime: fixed time, fixed processing time, fixed duration, 固定时间, 固定加工时间 \
            | base time, normal time, 基本加工时间, processing time, 加工时间, duration, time, p_j \
            | hours, hrs, minutes, min, mins, seconds, days, weeks, estimated duration, est duration, \
            planned duration, original duration, estimated time, est time, planned time, \
            standard time, run time, process time, processing, machine time, time estimate, \
            original estimate, estimate, 工期, 工时, 时长, 用时, 耗时, 加工时长, 标准工时, 预计工时, \
            计划工时, 处理时长, 处理时间, 小时, 分钟, 天数, Dauer
          setupTime: setup time, time setup, fixed setup time, fixed setup, changeover time, \
            preparation time, prep time, 准备时间, 固定准备时间, 安装时间 | | setup, 准备工时, 换模时间
          exponent: exponent, k, k_j, 指数, 资源指数
          compression: compression, compression rate, 压缩率, 压缩系数
          minResource: min resource, minimum resource, least resource, resource min, u_min, \
            资源下限, 最小资源量, 最小资源
          maxResource: max resource, maximum resource, most resource, resource max, u_max, \
            资源上限, 最大资源量, 最大资源
          after: after, predecessors, predecessor, runs after, depends on, dependencies, \
            preceded by, 前置工件, 紧前工件, 前序工件, 前置任务, 紧前工序, 前驱 \
            | blocked by, is blocked by, inward issue link (blocks), dependency, dependent on, \
            depends, deps, prerequisites, prerequisite, requires, waits for, waiting on, follows, \
            comes after, pred, preds, predecessor ids, predecessor id, immediate predecessors, \
            immediate predecessor, predecessor details, Vorgänger, 紧前工作, 紧前任务, 前置工序, 依赖
          successors: | successors, successor, successor ids, successor id, immediate successors, \
            successor details, blocking, outward issue link (blocks), dependents, followed by, \
            precedes, before, Nachfolger, 后续任务, 后置任务, 紧后工序, 紧后工作, 紧后工件, 后继 | blocks
          release: release, release time, release date \
            | arrival, arrival time, arrival date, arrives, ready, ready time, ready date, \
            available, available from, earliest start, not before, r_j, 释放时间, 到达日期, 到货日期, \
            最早开始时间, reported, reported at, report time, 报告时间, 报警时间, 接警时间
          due: due, due time, due date \
            | deadline, due by, due on, delivery date, ship date, promised date, required date, \
            need date, needed by, d_j, 交期, 交货日期, 交付日期, 截止日期, 截止时间, 期限
          priority: | prio, importance, urgency, 优先度, 权重, 紧急程度
          machines: machines | machine, eligible machines, machine id, machine name, work center, \
            work centre, workstation, equipment, 设备, 机台, 机床, 工作中心
          family: | product family, setup family, setup group, job family, part family, 产品族, 产品系列
          note: | customer, customer name, client, client name, 客户, 客户名称, notes, remarks, remark, \
            comments, comment, 说明, address, location, 地址, 地点
          shortestTime: crash time, crash duration, 最短工期, 最短工时, 赶工时间 \
            | shortest, shortest duration, fastest time, minimum time, min time, time with overtime
          shorteningCost: cost to shorten, overtime cost, overtime needed, 赶工费用, 赶工成本, 加班费用 \
            | extra cost, overtime, overtime hours, 加班工时
          unit: | unit, units, time unit, duration unit, uom, 单位, 时间单位
          outline: | outline level, outline number, outline, wbs, wbs code, indent level, level, \
            大纲级别, 大纲编号, 层级, is summary, task type, row type, activity type, type
          parent: | parent, parent id, parent task, parent key, 父任务, 上级任务
          """;

  private static final List<Meaning> OF_TABLES_ONLY =
      List.of(Meaning.SUCCESSORS, Meaning.UNIT, Meaning.ALIAS, Meaning.OUTLINE, Meaning.PARENT);

  public static final Vocabulary ALL = of(Fields.OF_JOB, List.of());

  /** The calculator also reads the columns that it turns into fields itself. */
  public static final Vocabulary ON_A_PAGE = of(Fields.OF_JOB, List.of(TimeColumn.values()));

  /**
   * The columns that are always read: those of format 1, and those that say more about them. It
   * does not know notes even as left out, so that a released call keeps its warning about one.
   */
  static final Vocabulary FORMAT_1 =
      of(Fields.OF_JOB.stream().filter(field -> field != JobText.NOTE).toList(), List.of())
          .restrictedTo(key -> Fields.ofJob(key).filter(field -> field.since() > 1).isEmpty());

  private static final Pattern SYMBOL = Pattern.compile(".|.*_.|n[or]");

  private JobVocabulary() {}

  /**
   * The names that are safe to take for a field's heading where nothing else shows that there is a
   * header. A symbol such as b may be a job, and a loose name for a number needs its neighbours.
   */
  public static List<String> plainNames(String key) {
    return ON_A_PAGE.names().stream()
        .filter(name -> name.key().equals(key) && !(name.isLoose() && ON_A_PAGE.isNumber(key)))
        .filter(name -> name.certainty() != Vocabulary.Certainty.LATER)
        .map(Vocabulary.Name::text)
        .filter(text -> !SYMBOL.matcher(text).matches())
        .toList();
  }

  private static Vocabulary of(List<RequestField> fields, List<TimeColumn> others) {
    List<Meaning> meanings = new ArrayList<>();
    fields.forEach(field -> meanings.add(meaning(field)));
    others.forEach(column -> meanings.add(column.meaning()));
    meanings.addAll(OF_TABLES_ONLY);
    List<String> lines = new ArrayList<>(NAMES.lines().toList());
    fields.forEach(field -> lines.add(ownNames(field.key(), field.label())));
    others.forEach(column -> lines.add(ownNames(column.key(), column.label())));
    if (!others.isEmpty()) {
      lines.add(0, ownNames(JobField.FIXED_TIME.key(), Message.of("field.normalTime")));
    }
    lines.removeIf(line -> meanings.stream().noneMatch(it -> line.startsWith(it.key() + ':')));
    List<String> main =
        Stream.concat(
                Fields.WORK.stream().map(JobField::key),
                others.stream().filter(TimeColumn.FIRST_TIME::equals).map(TimeColumn::key))
            .toList();
    return new Vocabulary("jobs", main, meanings, String.join("\n", lines));
  }

  private static Meaning meaning(RequestField field) {
    Content content = field instanceof JobList ? Content.LIST : Content.TEXT;
    if (field instanceof JobField number) {
      Content amount = number.isTime() ? Content.DURATION : Content.NUMBER;
      content =
          switch (number) {
            case RELEASE, DUE -> Content.MOMENT;
            case PRIORITY -> Content.WEIGHT;
            default -> amount;
          };
    }
    return new Meaning(field.term(), content);
  }

  /** Each field also goes by its key and its labels, so a new one needs no line of names. */
  private static String ownNames(String key, Message label) {
    String start = key + ": " + key + ", ";
    return Stream.of(Language.values()).map(label::in).collect(joining(", ", start, ""));
  }
}
