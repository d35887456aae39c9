// The behaviour of the pages to read.
import { offerCopies } from "./tables.js";

offerCopies();
