package org.hasten.chart;

/**
 * How each kind of mark looks. The attributes make a file look right in any viewer, and the class
 * lets the pages' style sheet choose other colours.
 */
enum MarkStyle {
  GRID("class=\"grid\" stroke=\"#e3e1dc\""),
  TICK("class=\"tick\" fill=\"#5d6470\" text-anchor=\"middle\""),
  NOTE("class=\"tick\" fill=\"#5d6470\""),
  DATE("class=\"label\" fill=\"#1c2430\""),
  LABEL("class=\"label\" fill=\"#1c2430\" text-anchor=\"end\""),
  SIDE_TICK("class=\"tick\" fill=\"#5d6470\" text-anchor=\"end\""),
  TITLE("fill=\"#1c2430\" font-size=\"18\" font-weight=\"600\""),
  SETUP("class=\"setup\" fill=\"#7f8ea3\""),
  WORK("class=\"work\" fill=\"#1f5fae\""),
  LOST("class=\"lost\" fill=\"url(#hatch)\""),
  CHANGEOVER("class=\"changeover\" fill=\"#efe8fa\" stroke=\"#6b46b0\""),
  IDLE("class=\"idle\" stroke=\"#5d6470\" stroke-width=\"1.5\" stroke-dasharray=\"1.5 3.5\""),
  RELEASE("class=\"release\" fill=\"#fff\" stroke=\"#1c2430\" stroke-width=\"1.25\""),
  DUE("class=\"due\" fill=\"#1c2430\" stroke=\"#fff\""),
  LATE("class=\"late\" fill=\"#b3261e\""),
  LATE_LABEL("class=\"late\" fill=\"#b3261e\" font-weight=\"700\" text-anchor=\"end\""),
  NAME("class=\"name\" fill=\"#1c2430\" font-size=\"11\""),
  LATE_NAME("class=\"name late\" fill=\"#b3261e\" font-size=\"11\" font-weight=\"700\""),
  SEPARATOR("class=\"separator\" stroke=\"#fff\" stroke-width=\"1.5\""),
  HEADING("class=\"label heading\" fill=\"#1c2430\" font-weight=\"600\""),
  HEADING_STRIP("class=\"strip\" fill=\"#f1f0eb\""),
  BREAK("class=\"break\" fill=\"#dcdad3\" fill-opacity=\"0.8\""),
  HOVER("class=\"hover\" fill=\"#1c2430\" fill-opacity=\"0\""),
  LINE("class=\"line\""),
  GUIDE("class=\"guide\""),
  DOT("class=\"dot\""),
  MARK("class=\"mark\""),
  MARK_LABEL("class=\"mark-label\"");

  /** The stripes of {@link #LOST}, which tell it from the work without colour. */
  static final String HATCH =
      "<defs><pattern id=\"hatch\" width=\"5\" height=\"5\" patternUnits=\"userSpaceOnUse\""
          + " patternTransform=\"rotate(45)\">"
          + "<rect class=\"hatch-ground\" width=\"5\" height=\"5\" fill=\"#fbd9b5\"/>"
          + "<rect class=\"hatch-stripe\" width=\"2.5\" height=\"5\" fill=\"#d9650b\"/>"
          + "</pattern></defs>";

  private final String attributes;

  MarkStyle(String attributes) {
    this.attributes = attributes;
  }

  String attributes() {
    return attributes;
  }
}
