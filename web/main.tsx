import { render } from "preact";
import "./ui/tokens.css";
import "./ui/base.css";
import { App } from "./page/App";

render(<App />, document.body);
