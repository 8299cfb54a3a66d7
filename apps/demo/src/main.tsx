import { render } from 'preact';
import { followHistory } from './shell/address.js';
import { followOtherTabs } from './data/project.js';
import { App } from './shell/app.js';

followHistory();
followOtherTabs();
render(<App />, document.getElementById('app') ?? document.body);
