package org.hasten.format.table.runs;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hasten.format.table.header.Heading;

/** What a status or an exit code says about a run. */
enum Outcome {
  /** It ran to its end, or the cell is empty. */
  COMPLETED,
  /** It failed, was stopped, or has not ended, so its time is not that of the job. */
  INCOMPLETE,
  UNKNOWN;

  private static final int LONGEST = 100;
  private static final Pattern EXIT_CODE =
      Pattern.compile("exit(code|status|val(ue)?)?|ret(urn)?code|rc|failed|退出(代)?码|返回码");
  private static final Pattern ASKS_SUCCESS =
      Pattern.compile("(is)?success(ful)?|succeeded|passed|ok|是否成功");
  private static final Pattern NOTHING = Pattern.compile("[-–—]*|n/?a|none|null");

  /** Slurm adds the signal after a colon, and Grid Engine a reason. */
  private static final Pattern CODE = Pattern.compile("-?\\d+(\\.0+)?( ?:.*)?");

  private static final Pattern ZERO = Pattern.compile("0+([.:]0+)*");
  private static final Pattern YES = Pattern.compile("true|yes|y|1|是");
  private static final Pattern NO = Pattern.compile("false|no|n|0|否");

  /** Slurm cuts long words short with a plus, so their beginnings must do. */
  private static final Pattern STOPPED =
      Pattern.compile(
          ".*(fail|cancel|time[d_ -]*out|abort|(?<!no )error|kill|crash|out.?of.?me|preempt|unsucc"
              + "|incomplet|not.?(complet|built|run|ok|finish|start|succe)|interrupt|terminat|evict"
              + "|失败|取消|超时|中止|终止|中断|异常|错误|出错|未完成|未成功|不成功|运行中|进行中|排队|等待|跳过|内存不足).*"
              + "|(running|pending|queued|waiting|in.?progress|submitted|new|created|scheduled"
              + "|suspend|requeue|revoked|deadline|skipped|stopped|stale|manual|held|completing)\\w*\\+?"
              + "|exit|oom|oomkilled|nok|run|pend|ca|to|nf|pd|pr|dl|bf|cg|r|q|h");

  private static final Pattern ENDED =
      Pattern.compile(
          "(completed?|success(ful)?|succeeded|ok|done|finished|ended|pass(ed)?|cached|fixed|cd|c"
              + "|no errors?|(已|正常|运行|执行)?(完成|成功|结束)|正常|通过)\\+?");

  /** The outcome in a trimmed cell, under a heading as {@link Heading#name} gives it. */
  static Outcome of(String column, String cell) {
    String text = cell.toLowerCase(Locale.ROOT);
    if (text.length() > LONGEST) {
      return UNKNOWN;
    } else if (NOTHING.matcher(text).matches()) {
      return COMPLETED;
    } else if (ASKS_SUCCESS.matcher(column).matches() && isFlag(text)) {
      return completedIf(YES.matcher(text).matches());
    } else if (EXIT_CODE.matcher(column).matches() && CODE.matcher(text).matches()) {
      return completedIf(ZERO.matcher(text).matches());
    } else if (column.equals("failed") && isFlag(text)) {
      return completedIf(NO.matcher(text).matches());
    }
    return text.equals("f") ? ofLetterF(column) : ofWord(text);
  }

  /** Whether these are all words for outcomes, and of both kinds. A single letter shows nothing. */
  static boolean areMixed(List<String> cells) {
    Set<Outcome> outcomes =
        cells.stream()
            .distinct()
            .filter(cell -> !NOTHING.matcher(cell).matches())
            .map(cell -> cell.length() > 1 ? of("", cell) : UNKNOWN)
            .collect(Collectors.toSet());
    return outcomes.equals(Set.of(COMPLETED, INCOMPLETE));
  }

  /** PBS writes F for finished, and Slurm for failed. */
  private static Outcome ofLetterF(String column) {
    return switch (column) {
      case "jobstate" -> COMPLETED;
      case "st" -> INCOMPLETE;
      default -> UNKNOWN;
    };
  }

  /** Under any other heading, 1 may mean success as well as failure. */
  private static Outcome ofWord(String text) {
    if (STOPPED.matcher(text).matches()) {
      return INCOMPLETE;
    }
    return ENDED.matcher(text).matches() ? COMPLETED : UNKNOWN;
  }

  private static boolean isFlag(String text) {
    return YES.matcher(text).matches() || NO.matcher(text).matches();
  }

  private static Outcome completedIf(boolean isSo) {
    return isSo ? COMPLETED : INCOMPLETE;
  }
}
