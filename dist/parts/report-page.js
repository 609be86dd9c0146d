var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// inline:./browser/main.ts
var main_default;
var init_main = __esm({
  "inline:./browser/main.ts"() {
    main_default = '"use strict";(()=>{function j(e,n,t){for(let[s,r]of Object.entries(n))r!==void 0&&e.setAttribute(s,`${r}`);return e.append(...t.flatMap(s=>s||[])),e}var i=(e,n={},...t)=>j(document.createElement(e),n,t),R=(e,n,...t)=>j(document.createElementNS("http://www.w3.org/2000/svg",e),n,t);function T(e,n,t={}){let s=i("button",{type:"button",...t},e);return s.addEventListener("click",n),s}var I=e=>e.split("`").map((n,t)=>t%2?i("code",{},n):n),oe=new Intl.NumberFormat("en"),d=e=>oe.format(e),x=e=>e.endsWith("y")?`${e.slice(0,-1)}ies`:`${e}s`,b=(e,n)=>`${d(e)} ${e===1?n:x(n)}`,y=e=>e.charAt(0).toUpperCase()+e.slice(1);var E=["pinned","unverified","flagged","floating","dynamic"];function F(e,n){let t=new Map;for(let s of e)V(t,n(s),()=>[]).push(s);return t}function V(e,n,t){let s=e.get(n);if(s!==void 0)return s;let r=t();return e.set(n,r),r}function C(e,n){let t=e[n];if(t===void 0)throw new Error("the report is damaged");return t}function z(e){let n=e.files.map(([o,a,l])=>({group:C(e.groups,o),path:a,link:l})),t=e.uses.map(([o,a,l,p=-1])=>({file:C(n,o),line:a,state:l,version:e.versions[p]})),s=e.findings.map(([o,a,l,p,g,m,c=-1])=>({file:C(n,o),line:a,rule:C(e.rules,l),level:p,message:C(e.messages,g),isGap:m===1,use:t[c],version:t[c]?.version})),r=W("",{uses:t,findings:s.sort((o,a)=>N(o)-N(a))});return{unit:e.unit,depth:e.depth,whole:r,groups:M(r,({file:o})=>o.group),dependencies:M(r,({version:o})=>o?.dependency)}}var N=({rule:e,isGap:n,level:t})=>e.isUrgent?0:n?1:{error:2,warning:3,note:4}[t];function W(e,{uses:n,findings:t}){let r={...{pinned:0,unverified:0,flagged:0,floating:0,dynamic:0},error:0,warning:0,note:0,urgent:0,gaps:0};for(let{state:o}of n)r[o]++;for(let{rule:o,isGap:a,level:l}of t)r[o.isUrgent?"urgent":a?"gaps":l]++;return{name:e,uses:n,findings:t,...r}}function M(e,n){let[t,s]=[F(e.uses,n),F(e.findings,n)];return[...new Set([...t.keys(),...s.keys()])].filter(r=>r!==void 0).map(r=>W(r,{uses:t.get(r)??[],findings:s.get(r)??[]})).sort(ae)}var w=({uses:e,gaps:n})=>e.length===0&&n>0,ae=(e,n)=>n.urgent-e.urgent||Number(w(n))-Number(w(e))||n.floating+n.gaps-e.floating-e.gaps||n.error-e.error||n.warning-e.warning||n.uses.length-e.uses.length||(e.name<n.name?-1:1),D=({pinned:e,unverified:n,flagged:t})=>e+n+t,k=e=>e.uses.length>0?`${Math.floor(100*D(e)/e.uses.length)}%`:"\\u2013";var U={pinned:"Pinned",unverified:"Pinned, not verified",flagged:"Pinned, sign of attack",floating:"Floating",dynamic:"Known only at run time"},G=e=>E.flatMap(n=>e[n]?`${U[n]}: ${d(e[n])}`:[]).join(". ");function H(e){if(w(e))return i("span",{class:"badge gaps"},"Could not be read");let n=E.filter(r=>e[r]>0).map(r=>{let o=i("span",{class:`fill ${r}`});return o.style.flexGrow=`${e[r]}`,o}),t=G(e),s=i("span",{class:"bar",role:"img","aria-label":t,title:t},...n);return i("span",{class:"share"},i("b",{},k(e)),s)}var h=(e,n)=>i("span",{class:`badge ${e}`},n),O=({rule:e,isGap:n,level:t})=>e.isUrgent?"urgent":n?"gaps":t,P=({urgent:e,gaps:n,error:t,warning:s,note:r})=>[e>0&&h("urgent",`${d(e)} urgent`),n>0&&h("gaps",`${d(n)} not checked`),t>0&&h("error",b(t,"error")),s>0&&h("warning",b(s,"warning")),r>0&&h("note",b(r,"note"))];function A({file:{group:e,path:n,link:t},line:s}){let o=n.startsWith(`${e}/`)?[i("b",{},`${e}/`),i("span",{},`${n.slice(e.length+1)}:${s}`)]:[s?`${n}:${s}`:n];return t?i("a",{class:"place",href:t+(s||1),target:"_blank",rel:"noreferrer"},...o):i("span",{class:"place"},...o)}function B(e,n,t){let s=i("div"),r=i("span",{role:"status"}),o=0,a=g=>{if(o+g<0||o+g>=e.length)return;o+=g;let m=Math.min(o+n,e.length);s.replaceChildren(t(e.slice(o,m))),r.textContent=`${d(o+1)}\\u2013${d(m)} of ${d(e.length)}`,l.ariaDisabled=`${o===0}`,p.ariaDisabled=`${m===e.length}`,g!==0&&s.getBoundingClientRect().top<0&&s.scrollIntoView()},[l,p]=[T("Previous",()=>a(-n)),T("Next",()=>a(n))];return a(0),i("div",{},s,e.length>n&&i("div",{class:"pager"},r,l,p))}var le=50;function S(e,n,t){let s=(...r)=>i("tr",{},...r.map((o,a)=>i("td",{class:e[a]?.[1]},...o)));return B(n,le,r=>{let o=e.map(([l,p])=>i("th",{scope:"col",class:p},l)),a=i("tbody",{},...r.flatMap(l=>t(l,s)));return i("table",{},i("thead",{},i("tr",{},...o)),a)})}var ce=["view","search","group","dependency","rule","only"];function K(){let e=new URLSearchParams(location.hash.slice(1));return Object.fromEntries(ce.map(n=>[n,e.get(n)??void 0]))}var f=e=>`#${new URLSearchParams(Object.entries(e).filter(([,n])=>n))}`;var[pe,ue]=[10,6],de=2,q=({uses:e})=>new Set(e.map(({file:n})=>n.group)).size,ge=e=>M(e,({version:n})=>n&&`${n.label} ${n.pin}`);function Y(e,{unit:n},t){let s=[["Dependency","name"],["Pinned","meter"],["Versions","sum"],[y(x(n)),"sum"],["Findings","badges"]];return S(s,e,(r,o)=>{let a=ge(r),l=i("td",{colspan:s.length}),p=i("tr",{class:"details"},l),g=u=>{m.ariaExpanded=`${u}`,p.hidden=!u,!(!u||l.firstChild)&&l.append(B(a,pe,L=>i("ul",{},...L.map($=>me($,n)))))},m=T(r.name,()=>g(p.hidden===!0),{class:"toggle"});g(e.length<=de);let c=f({...t,view:"findings",dependency:r.name});return[o([m,i("small",{},r.uses[0]?.version?.kind)],[H(r)],[d(a.length)],[d(q(r))],[r.findings.length>0&&i("a",{href:c},...P(r))]),p]})}function me(e,n){let t=e.uses[0]?.version,s=[...new Set(e.uses.map(({state:l})=>l))].map(l=>h(l,U[l])),r=new Set(e.findings.flatMap(({rule:l})=>l.isUrgent?l.title:[])),o=i("div",{},i("h3",{},t?.label),t?.pin!==void 0&&i("code",{class:"pin"},t.pin),i("p",{},...s,...[...r].map(l=>h("urgent",l)),t&&fe(t)),i("small",{},`${b(e.uses.length,"use")} in ${b(q(e),n)}`)),a=B(e.uses,ue,l=>i("ul",{},...l.map(p=>i("li",{},A(p)))));return i("li",{class:"version"},o,a)}function fe({status:e,latest:n}){return e==="ok"?h("pinned","Newest"):e==="behind"?h("warning",n?`Behind; the newest is ${n}`:"Behind"):e==="floating"?n!==void 0&&h("note",`The newest is ${n}`):e!==void 0&&h("gaps","Not known to be the newest")}var J=(e,n)=>S([["Level","level"],["Finding","what"],["Where","where"]],e,(t,s)=>{let{rule:r,message:o}=t,a=O(t),l=i("a",{href:f({...n,rule:r.name}),title:r.name},r.title);return[s([h(a,a==="gaps"?"Not checked":y(a))],[l,i("p",{},o)],[A(t)])]});var Q=(e,{unit:n},{search:t})=>S([[y(n),"name"],["Pinned","meter"],["References","sum"],["Floating","sum"],["Findings","badges"]],e,(s,r)=>{let o=s.findings.length>0&&!t?"findings":"dependencies",a=f({view:w(s)?"findings":o,group:s.name,search:t}),l=p=>w(s)?"?":d(p);return[r([i("a",{href:a},s.name)],[H(s)],[l(s.uses.length)],[l(s.floating)],P(s))]});function X(e){let t=e.toLowerCase().split(/\\s+/).filter(Boolean).map(he);return s=>t.every(r=>r(s))}function he(e){let n=new Map,t=r=>V(n,r,()=>r.toLowerCase().includes(e)),s=r=>V(n,r,()=>be(r).some(o=>o.toLowerCase().includes(e)));return r=>t(r.file.path)||r.version!==void 0&&s(r.version)||("rule"in r?t(r.message)||t(r.rule.name)||t(r.rule.title):t(r.state))}var be=({label:e,dependency:n,pin:t=""})=>[e,`${n}@${t}`];function Z(e){let n="Search names, commits, paths and messages",t=i("input",{type:"search",placeholder:n,"aria-label":n,spellcheck:"false"}),s=i("nav",{"aria-label":"Views"}),r=i("div",{class:"filters"}),o=i("div",{class:"content",tabindex:-1}),a=i("p",{class:"unseen",role:"status"}),l=i("section",{class:"card explorer"},i("h2",{class:"unseen"},"Details"),i("div",{class:"toolbar"},s,t),r,a,o);function p(c){let v=ye(e,c),u=v.find(({view:$})=>$===c.view)??v[0],L=({view:$,title:re,size:se})=>{let ie={href:f({...c,view:$}),"aria-current":$===u.view?"page":void 0};return i("a",ie,re,i("span",{},d(se)))};s.replaceChildren(...v.map(L)),r.replaceChildren(...ve(c,e)),o.replaceChildren(u.size>0?u.draw():i("p",{class:"empty"},Te(e,c))),a.textContent=`${u.title}: ${d(u.size)}`}let g="",m=()=>{let c=K();g=f(c),t.value=c.search??"",p(c)};return t.addEventListener("input",()=>{let c={...K(),search:t.value};g=f(c),location.replace(g),p(c)}),addEventListener("hashchange",()=>{if(f(K())===g)return;m(),o.focus({preventScroll:!0});let{top:c}=l.getBoundingClientRect();(c<0||c>innerHeight/2)&&l.scrollIntoView()}),m(),l}function ye(e,n){let t=we(e.whole,n),s=t.uses.length===e.whole.uses.length&&t.findings.length===e.whole.findings.length,r=new Set([...t.uses,...t.findings].map(({file:l})=>l.group)),o=e.groups.filter(({name:l})=>r.has(l)),a=s?e.dependencies:M(t,({version:l})=>l?.dependency);return[{view:"groups",title:y(x(e.unit)),size:o.length,draw:()=>Q(o,e,n)},{view:"dependencies",title:"Dependencies",size:a.length,draw:()=>Y(a,e,n)},{view:"findings",title:"Findings",size:t.findings.length,draw:()=>J(t.findings,n)}]}function we(e,{search:n="",group:t,dependency:s,rule:r,only:o}){let a=X(n),l=({file:u,version:L})=>(!t||u.group===t)&&(!s||L?.dependency===s),p=u=>(!r||u.rule.name===r)&&(!o||(o==="gaps"?u.isGap:u.rule.isUrgent)),g=e.findings.filter(u=>l(u)&&p(u)&&a(u)),m=new Set(g.map(({use:u})=>u)),c=!!(r||o);return{uses:e.uses.filter(u=>m.has(u)||!c&&l(u)&&a(u)),findings:g}}function ve(e,{whole:n}){let t=n.findings.find(o=>o.rule.name===e.rule)?.rule,s={group:e.group,dependency:e.dependency,rule:t?.title??e.rule,only:e.only&&(e.only==="gaps"?"Could not be checked":"Urgent")},r=Object.entries(s).flatMap(([o,a])=>{let l=f({...e,[o]:void 0});return a?i("a",{class:"chip",href:l,"aria-label":`Remove the filter ${a}`},a):[]});return t?[...r,i("p",{},...I(t.cause)," ",i("b",{},...I(t.fix)))]:r}function Te({whole:e},{view:n,search:t,...s}){return!t&&!Object.values(s).some(Boolean)?"There are none.":`Nothing matches.${e.gaps>0?" Some things could not be checked, and may hide a match.":""}${t?" For what your dependencies use in turn, run pinfold why.":""}`}function ee(e,n="and",t=e.length){let s=e.length>t?[...e.slice(0,t),`${e.length-t} more`]:e;return s.length<2?s.join(""):`${s.slice(0,-1).join(", ")} ${n} ${s.at(-1)}`}var ne=e=>i("div",{class:"summary"},xe(e),Me(e.whole),ke(e),Le(e));function xe({whole:e,groups:n}){let t=E.filter(a=>e[a]>0||a==="floating").map(a=>i("li",{},i("i",{class:`fill ${a}`}),U[a],i("b",{},d(e[a])))),s=n.filter(w).map(({name:a})=>a),r=e.uses.length>0?`${d(D(e))} of ${b(e.uses.length,"reference")} name a commit or a digest. A floating one names a tag, which its owner can move to other code.`:"No reference was found, so nothing was checked.",o=s.length>0&&i("b",{},` Not read, and so not in the chart: ${ee(s,"and",3)}.`);return i("section",{class:"card share-card"},i("h2",{},"Share pinned"),i("div",{class:"chart"},Ee(e),i("ul",{class:"legend"},...t)),i("p",{},r,o))}var[$e,Re]=[1.2,.5];function Ee(e){let n={cx:60,cy:60,r:51,pathLength:100},t=E.filter(a=>e[a]>0).map(a=>({state:a,size:Math.max($e,100*e[a]/e.uses.length)})),s=100/t.reduce((a,{size:l})=>a+l,0),r=0,o=t.map(({state:a,size:l})=>{let p=l*s-(t.length>1?Re:0),g={"stroke-dasharray":`${p} ${100-p}`,"stroke-dashoffset":-r};return r+=l*s,R("circle",{...n,...g,class:`arc ${a}`,transform:"rotate(-90 60 60)"})});return R("svg",{viewBox:"0 0 120 120",role:"img","aria-label":`${k(e)} pinned. ${G(e)}`},o.length===0&&R("circle",{...n,class:"arc dynamic"}),...o,R("text",{x:60,y:64,class:"figure"},k(e)),R("text",{x:60,y:78},"pinned"))}function Me({findings:e}){let n=[...F(e,({rule:r})=>r).values()].flatMap(r=>r[0]?{first:r[0],size:r.length}:[]).sort((r,o)=>N(r.first)-N(o.first)||o.size-r.size),t=Math.max(...n.map(({size:r})=>r)),s=n.map(({first:r,size:o})=>{let a=i("i",{class:`fill ${O(r)}`});a.style.width=`${100*o/t}%`;let l=f({view:"findings",rule:r.rule.name}),p=[i("span",{},r.rule.title),i("span",{class:"track"},a),i("b",{},d(o))];return i("li",{},i("a",{href:l},...p))});return i("section",{class:"card rules-card"},i("h2",{},"Findings by rule"),s.length>0?i("ul",{class:"rules"},...s):i("p",{class:"empty"},"No findings."))}function _(e,n,t,[s,r]){let o=i("b",{},typeof s=="number"?d(s):s),a=f({view:"findings",...n});return i("a",{class:`card tile ${e}`,href:a},i("span",{},t),o,i("small",{},r))}function ke({whole:e,groups:n,dependencies:t,unit:s,depth:r}){let o=c=>b(n.filter(v=>v[c]>0).length,s),a=r==="tags"||r==="deep",l=()=>e.urgent>0?[e.urgent,`Signs of attack in ${o("urgent")}`]:a?[0,"None in what was checked"]:["?","Not looked for"],p=()=>e.gaps>0?[e.gaps,`Failures in ${o("gaps")}`]:r==="offline"?["?","Nothing was looked up"]:[0,"No read or look-up failed"],g=n.filter(c=>c.gaps===0&&k(c)==="100%").length,m=t.filter(c=>c.floating>0).length;return i("div",{class:"tiles"},_(e.urgent>0?"urgent":"",{only:"urgent"},"Urgent findings",l()),_(e.gaps>0?"gaps":"",{only:"gaps"},"Could not be checked",p()),_("",{view:"groups"},y(x(s)),[n.length,`${d(g)} fully pinned`]),_("",{view:"dependencies"},"Dependencies",[t.length,`${d(m)} floating somewhere`]))}var Se={offline:"Nothing was looked up, so no pin is verified. For that, run `pinfold check` without `--offline`.",versions:"Rewritten tags and advisories were not looked for. For those, run `pinfold check --deep`.",tags:"Advisories, commits from forks and what dependencies use in turn were not checked. For those, add `--deep`."};function Le({depth:e}){let n=Se[e];return n&&i("p",{class:"limit",role:"note"},...I(n))}function Ie(){let{dataset:e}=document.documentElement,n=()=>e.theme?e.theme==="dark":matchMedia("(prefers-color-scheme: dark)").matches;return T("Light / dark",()=>{e.theme=n()?"light":"dark"})}var te=z(JSON.parse(document.getElementById("data")?.textContent??""));document.querySelector("header")?.append(Ie());document.querySelector("main")?.replaceChildren(ne(te),Z(te));})();\n';
  }
});

// inline:./browser/page.css
var page_default;
var init_page = __esm({
  "inline:./browser/page.css"() {
    page_default = '.summary{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:14px;margin-bottom:14px}.share-card{display:flex;flex-direction:column;gap:12px;& p{font-size:13px;color:var(--soft)}}.chart{display:flex;flex:1;flex-wrap:wrap;align-items:center;justify-content:center;gap:16px 28px;& svg{width:184px}& text{font-size:8.5px;text-anchor:middle;fill:var(--soft)}.figure{font-size:26px;font-weight:650;letter-spacing:-.03em;fill:var(--text)}}.arc{fill:none;stroke:var(--hue);stroke-width:13}.legend{flex:1 1 220px;& li{display:flex;align-items:center;gap:10px;padding:6px 0}& li+li{border-top:1px solid var(--line)}& i{flex:none;width:10px;height:10px;border-radius:3px}& b{margin-left:auto}}.rules{margin:8px -8px -4px;& a{display:grid;grid-template-columns:minmax(0,6fr) minmax(0,5fr) 52px;align-items:center;gap:12px;padding:4px 8px;border-radius:6px}& a:hover{background:var(--ground)}& i{display:block;min-width:5px;height:10px;border-radius:3px}& b{text-align:right}}.tiles{display:grid;grid-column:1 / -1;grid-template-columns:repeat(4,minmax(0,1fr));gap:14px}.card.tile{display:grid;align-content:start;padding:14px 24px;font-weight:500;& b{font-size:28px;line-height:1.3;letter-spacing:-.02em;color:var(--ink, inherit)}& small{font-weight:400}&:is(.urgent,.gaps){border-color:color-mix(in srgb,var(--hue) 45%,var(--card));background:color-mix(in srgb,var(--hue) 7%,var(--card))}&:hover{border-color:var(--hue, var(--soft))}}.limit{grid-column:1 / -1;padding:10px 24px;border:1px dashed var(--soft);border-radius:14px}@media(width<860px){.summary .card{padding-inline:14px}.rules a{grid-template-columns:minmax(0,3fr) minmax(0,1fr) 48px}.summary{grid-template-columns:minmax(0,1fr)}.tiles{grid-template-columns:repeat(2,minmax(0,1fr))}}.card.explorer{min-height:70vh;padding:0;overflow:clip}.toolbar{display:flex;flex-wrap:wrap;align-items:center;justify-content:space-between;gap:0 16px;padding:0 24px;border-bottom:1px solid var(--line);& nav{display:flex;flex-wrap:wrap;gap:0 24px}& a{padding:16px 0;font-weight:500;color:var(--soft)}& a:is(:hover,[aria-current]){color:var(--text)}[aria-current]{box-shadow:0 2px 0 var(--link)}& span{margin-left:7px;padding:1px 7px;border-radius:10px;font-size:12px;background:var(--ground)}& input{flex:0 1 360px;min-width:0;margin:10px 0;background:var(--inset)}::placeholder{color:var(--soft)}}.filters:not(:empty){display:flex;flex-wrap:wrap;gap:8px;padding:12px 24px;border-bottom:1px solid var(--line);& p{flex:100%;color:var(--soft)}}.chip{padding:2px 11px;border:1px solid var(--link);border-radius:14px;color:var(--link);overflow-wrap:anywhere;&:after{content:"\\d7";margin-left:8px}}.content:focus{outline:none}table{width:100%;border-collapse:collapse;table-layout:fixed}th,td{padding:9px 12px;border-bottom:1px solid var(--line);text-align:left;overflow-wrap:anywhere;&:first-child{padding-left:24px}&:last-child{padding-right:24px}}th{font-size:12px;font-weight:500;color:var(--soft)}:is(.name,.what)>a,button.toggle{font-weight:550;&:hover{text-decoration:underline}}.name small{margin-left:8px;white-space:nowrap}.meter{width:19%}.sum{width:10%;font-variant-numeric:tabular-nums;text-align:right}.badges{width:34%;padding-left:32px}.level{width:134px;vertical-align:top}.where{width:28%;vertical-align:top;& b{display:block}}.what p{color:var(--soft)}.share{display:flex;align-items:center;gap:10px;& b{flex:0 0 42px;text-align:right;font-weight:500}}.bar{display:flex;flex:1;gap:1px;height:8px;overflow:hidden;border-radius:4px;& span{flex-basis:4px}}.badge{display:inline-block;margin:1px 5px 1px 0;padding:1px 8px;border-radius:6px;font-size:12px;font-weight:500;color:var(--ink);background:color-mix(in srgb,var(--hue) 15%,var(--card));&.urgent{color:light-dark(#ffffff,#1c0506);background:var(--hue)}}.place{font:12.5px / 1.7 var(--mono);& span{display:inline-block;text-decoration:inherit}}a.place{color:var(--link);&:hover{text-decoration:underline}}button.toggle{padding:0;border:0;text-align:left;white-space:normal;&:before{content:"";display:inline-block;margin:0 12px 2px 0;padding:2.5px;border:solid var(--soft);border-width:0 1.5px 1.5px 0;rotate:-45deg}&[aria-expanded=true]:before{rotate:45deg}}.details{background:var(--inset)}.version{display:grid;grid-template-columns:minmax(0,1fr) minmax(0,1fr);gap:8px 24px;padding:10px 0 10px 19px;+&{border-top:1px solid var(--line)}& h3{font-size:14px}& p{margin:4px 0 2px}.pager{justify-content:start;padding:6px 0 0;font-size:12px}& button{padding:2px 9px}}.pin{font-size:12px;color:var(--soft)}.pager{display:flex;align-items:center;justify-content:end;gap:8px;padding:12px 24px;color:var(--soft);& span{margin-right:6px}}@media(width<860px){.toolbar{padding:0 14px;& nav{gap:0 14px;font-size:12.5px}& span{margin-left:2px;padding:1px 4px}}table,tbody,tr:not([hidden]),td{display:block}thead,td.sum,td:empty{display:none}tr{padding:8px 0;border-bottom:1px solid var(--line)}tbody tr td{width:auto;padding:2px 14px;border:0}.version{grid-template-columns:minmax(0,1fr);padding-left:0}}:root{color-scheme:light dark;--ground: light-dark(#f4f5f7, #0e1116);--card: light-dark(#ffffff, #171b22);--inset: light-dark(#f8f9fb, #12161c);--line: light-dark(#e2e5ea, #2a303a);--text: light-dark(#161b24, #e8ebf0);--soft: light-dark(#596273, #9da7b7);--link: light-dark(#1f55c9, #86b0ff);--mono: ui-monospace, "SF Mono", "JetBrains Mono", Menlo, Consolas, monospace;font:14px/1.5 Inter,system-ui,sans-serif;color:var(--text);background:var(--ground)}[data-theme=light]{color-scheme:light}[data-theme=dark]{color-scheme:dark}.pinned{--hue: light-dark(#12966f, #2fbf91);--ink: light-dark(#0a6b4f, #62dab2)}.unverified,.gaps{--hue: light-dark(#7c66d9, #9d8bf2);--ink: light-dark(#5840b8, #bfb2fb)}.flagged,.urgent{--hue: light-dark(#d1242f, #ff6169);--ink: light-dark(#b31923, #ff9298)}.floating,.error{--hue: light-dark(#ee8a1c, #f09a3a);--ink: light-dark(#964b00, #f8b871)}.warning{--hue: light-dark(#d9b520, #d6bb42);--ink: light-dark(#705a00, #e4cf72)}.dynamic,.note{--hue: light-dark(#98a2b3, #667085);--ink: var(--soft)}*{box-sizing:border-box}:where(h1,h2,h3,p,ul){margin:0;padding:0;list-style:none}body{max-width:1240px;margin:0 auto;padding:28px clamp(12px,3vw,32px) 48px}header{display:flex;align-items:center;justify-content:space-between;gap:16px;margin-bottom:20px;color:var(--soft)}footer{margin-top:14px;text-align:center;font-size:12.5px;color:var(--soft)}h1{font-size:26px;font-weight:400;letter-spacing:-.02em;overflow-wrap:anywhere}h1 b{color:var(--text)}h2{font-size:15px}b,h2,h3{font-weight:600}small{font-size:12.5px;color:var(--soft)}code{font:.92em var(--mono)}a{color:inherit;text-decoration:none}button,input{padding:6px 12px;border:1px solid var(--line);border-radius:8px;font:inherit;color:var(--text);background:var(--card)}button{cursor:pointer;white-space:nowrap}[aria-disabled=true]{opacity:.45;cursor:default}:focus-visible{outline:2px solid var(--link);outline-offset:2px}.card{min-width:0;padding:20px 24px;border:1px solid var(--line);border-radius:14px;background:var(--card)}.fill{background:var(--hue);print-color-adjust:exact;forced-color-adjust:none}.empty{padding:48px 24px;text-align:center;color:var(--soft)}.unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)}\n';
  }
});

// part:src/model/about.ts
var require_about = __commonJS({
  "part:src/model/about.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/about.ts"]();
  }
});

// part:src/model/words.ts
var require_words = __commonJS({
  "part:src/model/words.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/words.ts"]();
  }
});

// part:src/report/names.ts
var require_names = __commonJS({
  "part:src/report/names.ts"(exports2, module2) {
    module2.exports = require("./report.js")["src/report/names.ts"]();
  }
});

// part:src/report/view.ts
var require_view = __commonJS({
  "part:src/report/view.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/report/view.ts"]();
  }
});

// part:src/model/collections.ts
var require_collections = __commonJS({
  "part:src/model/collections.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/collections.ts"]();
  }
});

// part:src/model/finding.ts
var require_finding = __commonJS({
  "part:src/model/finding.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/finding.ts"]();
  }
});

// part:src/model/reference.ts
var require_reference = __commonJS({
  "part:src/model/reference.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/reference.ts"]();
  }
});

// part:src/model/rules.ts
var require_rules = __commonJS({
  "part:src/model/rules.ts"(exports2, module2) {
    module2.exports = require("./start.js")["src/model/rules.ts"]();
  }
});

// src/report/page/gather.ts
function gather(rows, findings, depth, { origin, rooted }) {
  const [groups, files, versions] = [new Table(), new Table(), new Table()];
  const [rules, messages] = [new Table(), new Table()];
  let unit = "file";
  const fileAt = (path) => files.indexOf(path, () => {
    const source = origin(path);
    if (source) unit = "repository";
    const shown = (0, import_view.printable)(source ? path : rooted(path));
    const group = source ? (0, import_view.printable)(source.repository) : shown;
    const link = /^(https?:\/\/.*\D)1$/.exec(source?.link(1) ?? "")?.[1];
    const index = groups.indexOf(group, () => group);
    return link ? [index, shown, link] : [index, shown];
  });
  const said = (0, import_collections.groupBy)(findings, import_finding.placeKey);
  const useAt = new Map(rows.map(({ reference }, n) => [(0, import_finding.placeKey)(reference), n]));
  const uses = rows.map((row) => {
    const { reference } = row;
    const version = versionOf(row);
    const index = versions.indexOf(JSON.stringify(version), () => version);
    const state = stateOf(reference, said.get((0, import_finding.placeKey)(reference)) ?? [], depth === "offline");
    return [fileAt(reference.path), reference.line, state, index];
  });
  const told = findings.map((finding) => {
    const { path, rule: name, level, message, incomplete } = finding;
    const line = origin(path)?.repository === path ? 0 : finding.line;
    const { title, cause, fix } = import_rules.RULES[name];
    const rule = rules.indexOf(name, () => ({ name, title, cause, fix, isUrgent: (0, import_rules.isSignOfAttack)(name) }));
    const text = messages.indexOf(message, () => (0, import_view.printable)(message));
    const [file, isGap, state] = [fileAt(path), incomplete ? 1 : 0, WITHOUT_ROW[name]];
    const use = useAt.get((0, import_finding.placeKey)(finding)) ?? (state && uses.push([file, line, state]) - 1);
    return use === void 0 ? [file, line, rule, level, text, isGap] : [file, line, rule, level, text, isGap, use];
  });
  return {
    unit,
    depth,
    groups: groups.items,
    files: files.items,
    versions: versions.items,
    rules: rules.items,
    messages: messages.items,
    uses,
    findings: told
  };
}
function stateOf(reference, findings, isOffline) {
  const { state } = reference;
  if (!(0, import_reference.pinOf)(reference)) return state.kind === "left" && state.rule === "dynamic-ref" ? "dynamic" : "floating";
  if (findings.some(({ rule }) => (0, import_rules.isSignOfAttack)(rule))) return "flagged";
  return isOffline || state.kind === "left" || findings.some((each) => each.incomplete) ? "unverified" : "pinned";
}
function versionOf({ reference, ref = reference.state.ref, status, latest }) {
  const { target } = reference;
  return {
    dependency: (0, import_view.printable)((0, import_names.sourceName)(reference)),
    kind: target.kind === "git" ? target.use : { image: "image", url: "include", opaque: "other" }[target.kind],
    label: (0, import_view.printable)(target.kind === "url" ? (0, import_names.sourceName)(reference) : (0, import_reference.spell)(reference, ref)),
    pin: (0, import_reference.pinOf)(reference),
    status,
    latest: latest && (0, import_view.printable)(latest)
  };
}
var import_collections, import_finding, import_reference, import_rules, import_names, import_view, Table, WITHOUT_ROW;
var init_gather = __esm({
  "src/report/page/gather.ts"() {
    "use strict";
    import_collections = __toESM(require_collections(), 1);
    import_finding = __toESM(require_finding(), 1);
    import_reference = __toESM(require_reference(), 1);
    import_rules = __toESM(require_rules(), 1);
    import_names = __toESM(require_names(), 1);
    import_view = __toESM(require_view(), 1);
    Table = class {
      items = [];
      #indexes = /* @__PURE__ */ new Map();
      indexOf(key, make) {
        return (0, import_collections.remember)(this.#indexes, key, () => this.items.push(make()) - 1);
      }
    };
    WITHOUT_ROW = { "dynamic-ref": "dynamic", unpinnable: "floating" };
  }
});

// src/report/page/page.ts
var page_exports = {};
__export(page_exports, {
  page: () => page
});
function page({ command, rows, findings, summary, ignored }, run, view) {
  const { offline, deep } = run.settings;
  const depth = offline ? "offline" : command === "list" ? "versions" : deep ? "deep" : "tags";
  const data = gather(rows, findings, depth, view);
  const subject = asText((0, import_names2.subjectOf)(run));
  const flags = depth === "offline" || depth === "deep" ? ` --${depth}` : "";
  const leftOut = ignored.length > 0 ? ` Ignored: ${(0, import_words.listed)(ignored)}.` : "";
  const owners = [...run.publicOnly ?? []];
  const unseen = owners.length > 0 ? ` Only the public repositories of ${(0, import_words.listed)(owners)} were listed.` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="pinfold ${import_about.VERSION}">
<title>Pins in ${subject}</title>
<link rel="icon" href="data:,">
<style>${page_default}</style>
</head>
<body>
<header><div><h1>Pins in <b>${subject}</b></h1><p>${asText(summary + unseen + leftOut)}</p></div></header>
<main><noscript><p class="card">The chart and the tables need JavaScript.</p></noscript></main>
<footer>From <code>pinfold ${command}${flags}</code>, version ${import_about.VERSION}. Only what has a reference or a finding is listed.</footer>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${main_default}</script>
</body>
</html>
`;
}
var import_node_crypto, import_about, import_words, import_names2, import_view2, hash, asText, POLICY;
var init_page2 = __esm({
  "src/report/page/page.ts"() {
    "use strict";
    init_main();
    init_page();
    import_node_crypto = require("node:crypto");
    import_about = __toESM(require_about(), 1);
    import_words = __toESM(require_words(), 1);
    import_names2 = __toESM(require_names(), 1);
    import_view2 = __toESM(require_view(), 1);
    init_gather();
    hash = (text) => `'sha256-${(0, import_node_crypto.createHash)("sha256").update(text).digest("base64")}'`;
    asText = (text) => (0, import_view2.printable)(text).replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);
    POLICY = [
      "default-src 'none'",
      `script-src ${hash(main_default)}`,
      `style-src ${hash(page_default)}`,
      "img-src data:",
      "base-uri 'none'",
      "form-action 'none'",
      "require-trusted-types-for 'script'"
    ].join("; ");
  }
});

// <stdin>
exports["src/report/page/page.ts"] = () => (init_page2(), __toCommonJS(page_exports));
