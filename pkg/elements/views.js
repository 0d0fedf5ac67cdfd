var e,t,n,r,i,a,o,s,c,l,u=Symbol.for(`pv`),d={},f=[],p=/^m(i|n|o|s|text|space)$/,m=Array.isArray,h=f.slice,g=Object.assign;function _(e){e&&e.parentNode&&e.remove()}function v(n,r,i,a,o){var s={type:n,props:r,key:i,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:u,__v:o||++t,__i:-1,__u:0};return!o&&e.vnode&&e.vnode(s),s}function y(e){return e.children}function b(e,t){this.props=e,this.context=t,this.__g=0}function x(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!=`function`||e.props.__P)return null}return e.__&&x(e.__,e.__i+1)}function S(t){(8&t.__g||(t.__g|=8,n.push(t),i++))&&r==e.debounceRendering||((r=e.debounceRendering)||queueMicrotask)(C)}function C(){try{for(var t,o,s,c,l,d,f,p=1;n.length;)if(e.__k&&e.__k(),n.length>p&&n.sort(a),t=n.shift(),p=n.length,t&&8&t.__g&&(l=t.__P)&&(c=(o=t.__v).__e,d=[],f=[],(s=g({constructor:u},o)).__v=o.__v+1,e.vnode&&e.vnode(s),A(l,s,o,t.__n,l.namespaceURI,32&o.__u?[c]:null,d,c||x(o),32&o.__u,f),s.__v=o.__v,s.__.__k[s.__i]=s,M(d,s,f),o.__=o.__e=null,s.__e!=c))for(;(s=s.__)&&s.__c&&!s.props.__P;)s.__e=null,s.__k.some(function(e){return e&&(s.__e=e.__e)})}finally{(i=n.length)&&(r||queueMicrotask)(C)}}function ee(e,t,n,r,i,a,o,s,c,l,u){var p,h,g,_,v,y,b,x=r.__k||f;for(m(t)||(t=[t]),c=w(n,t,x,c,y=t.length),p=0;p<y;p++)(g=n.__k[p])!=null&&(h=~g.__i&&x[g.__i]||d,g.__i=p,b=A(e,g,h,i,a,o,s,c,l,u),_=g.__e,(h.ref!=g.ref||8&h.__u)&&(h.ref&&N(h.ref,null,g,h),g.ref&&u.push(g.ref,g.__c||_,g)),v||=_,!(4&g.__u)||g.__v&&c&&c==h.__e&&typeof g.type==`function`?typeof g.type==`function`&&b!==void 0?c=b:_&&(c=_.nextSibling):c=T(g,c,e,!h.__v),h.__&&(h.__=h.__e=null),g.__u&=-21);return n.__e=v,c}function w(e,t,n,r,i){var a,o,s,c,l,d,f,p,h,g=n.length,_=g,b=0,S=0,C=e.__k=Array(i);for(a=0;a<i;a++)(o=t[a])!=null&&typeof o!=`boolean`&&typeof o!=`function`?(typeof o!=`object`||o.constructor===String?o=C[a]=v(null,o):m(o)?o=C[a]=v(y,{children:o}):o.constructor===u&&o.__b?o=C[a]=v(o.type,o.props,o.key,o.ref,o.__v):C[a]=o,c=a+b,o.__=e,o.__b=e.__b+1,s=null,~(l=o.__i=E(o,n,c,_))&&(_--,(s=n[l])&&(s.__u|=2)),s&&s.__v?(o.__u|=16,l==c-1?b--:l==c+1?b++:l!=c&&(l>c?b--:b++,S=1)):(~l||(i>g?b--:i<g&&b++),typeof o.type!=`function`&&(o.__u|=4))):C[a]=null;if(S){for(d=[],f=[],a=0;a<i;a++)if((o=C[a])&&16&o.__u){for(b=0,p=d.length;b<p;)d[h=b+p>>1]<o.__i?b=h+1:p=h;d[b]=o.__i,f[a]=b+1}for(b=d.length;a--;)f[a]&&(f[a]==b?b--:C[a].__u|=4)}if(_)for(a=0;a<g;a++)!(s=n[a])||2&s.__u||(s.__e==r&&(r=x(s)),re(s,s));return r}function T(e,t,n,r){var i,a,o,s,c;if(typeof e.type==`function`){if(e.props.__P)return t;if(i=e.__k)for(a=0;a<i.length;a++)(o=i[a])&&(o.__=e,t=T(o,t,n,!1));return t}for(t&&!t.parentNode&&(t=x(e))&&!t.parentNode&&(t=null),s=e.__e,c=t;c&&c.nodeType==8;)c=c.nextSibling;for(s!=c&&(!r&&n.moveBefore&&s.parentNode?n.moveBefore(s,t):n.insertBefore(s,t||null)),t=s;(t&&=t.nextSibling)&&t.nodeType==8&&!t.data.startsWith(`$s`););return t}function E(e,t,n,r){var i,a=e.key,o=e.type,s=t[n],c=s&&!(2&s.__u);if(s===null&&a==null||c&&a==s.key&&o==s.type)return n;if(r>+!!c){for(i=n-1;i>=0;i--)if((s=t[i])&&!(2&s.__u)&&a==s.key&&o==s.type)return i;for(i=n+1;i<t.length;i++)if((s=t[i])&&!(2&s.__u)&&a==s.key&&o==s.type)return i}return-1}function D(e,t,n){n??=``,t[0]==`-`?e.setProperty(t,n):e[t]=n}function O(e,t,n,r,i){var a,o;if(t==`style`){if(typeof n==`string`)e.style.cssText=n;else{if(typeof r==`string`&&(e.style.cssText=r=``),r)for(t in r)n&&t in n||D(e.style,t);if(n)for(t in n)r&&n[t]===r[t]||D(e.style,t,n[t])}}else if(t[0]==`o`&&t[1]==`n`)typeof n!=`function`&&(n=null),(e.__e||={})[t]=n,n&&typeof r==`function`||(o=l[t]||(l[t]=k(t)),(e.__a||={})[t]=c,a=t!=(t=t.replace(s,`$1`)),(t=t.slice(2))[0]<`a`&&(t=t.toLowerCase()),n?e.addEventListener(t,o,a):e.removeEventListener(t,o,a));else{if(i==`http://www.w3.org/2000/svg`)t=t.replace(/xlink(H|:h)/,`h`).replace(/sName$/,`s`);else if(t!=`width`&&t!=`height`&&t!=`href`&&t!=`list`&&t!=`form`&&t!=`tabIndex`&&t!=`download`&&t!=`rowSpan`&&t!=`colSpan`&&t!=`role`&&t!=`popover`&&t in e)try{e[t]=n??``;return}catch{}if(typeof n==`function`)return;n==null||!1===n&&t[4]!=`-`?e.removeAttribute(t):e.setAttribute(t,t==`popover`&&n==1?``:n)}}function k(t){return function(n){var r=this.__e;if(r){if(r=r[t],n[o]==null)n[o]=c++;else if(n[o]<this.__a[t])return;return r(e.event?e.event(n):n)}}}function A(t,n,r,i,a,o,s,c,l,d){var p,m,h,v,S,C,w,T,E,D,O,k,A,M,N,P,F,I,L=n.type;if(n.constructor!==u)return null;128&r.__u&&(l=32&r.__u,p=r.__c.__z)&&(n.__u|=l,m=o=[],p.nodeType==8?c=j(p,o):o.push(p),c=o[0]||c),(p=e.__b)&&p(n);e:if(typeof L==`function`){h=s.length;try{if(T=n.props,E=(p=L.prototype)&&p.render,D=(p=L.contextType)&&i[p.__c],O=p?D?D.props.value:p.__:i,(v=r.__c)?(n.__c=v,2&v.__g&&(v.__g|=1)):(E?n.__c=v=new L(T,O):(n.__c=v=new b(T,O),v.constructor=L,v.render=ie),D&&D.sub(v),v.state||(v.state={}),v.__n=i,v.__g|=8,v.__h=[],v.__k=[]),E&&(v.__s||(v.__s=v.state),L.getDerivedStateFromProps&&(v.__s==v.state&&(v.__s=g({},v.__s)),g(v.__s,L.getDerivedStateFromProps(T,v.__s)))),S=v.props,C=v.state,v.__v=n,r.__c){if(T!==S&&E&&!L.getDerivedStateFromProps&&v.componentWillReceiveProps&&v.componentWillReceiveProps(T,O),n.__v==r.__v&&!(8&v.__g)||!(4&v.__g)&&v.shouldComponentUpdate&&!1===v.shouldComponentUpdate(T,v.__s,O)){n.__v!=r.__v&&(v.props=T,v.state=v.__s,v.__g&=-9),n.__e=r.__e,n.__k=r.__k,n.__k.some(function(e){e&&(e.__=n)}),f.push.apply(v.__h,v.__k),v.__k=[],v.__h.length&&s.push(v),c=x(r);break e}v.componentWillUpdate&&v.componentWillUpdate(T,v.__s,O),E&&v.componentDidUpdate&&v.__h.push(function(){v.componentDidUpdate(S,C,w)})}else E&&!L.getDerivedStateFromProps&&v.componentWillMount&&v.componentWillMount(),E&&v.componentDidMount&&v.__h.push(v.componentDidMount);v.context=O,v.props=T,v.__P=t,v.__g&=-5,k=e.__r,A=E?1:25;do v.__g&=-9,k&&k(n),p=v.render(v.props,v.state=v.__s,v.context);while(8&v.__g&&--A);E&&(f.push.apply(v.__h,v.__k),v.__k=[]),v.state=v.__s,v.getChildContext&&(i=g({},i,v.getChildContext())),E&&r.__c&&v.getSnapshotBeforeUpdate&&(w=v.getSnapshotBeforeUpdate(S,C)),M=p&&p.type===y&&p.key==null?p.props.children:p,T.__P&&(p=c,a=(t=T.__P).namespaceURI,l=o=null,r.props&&r.props.__P!=t&&(r.__k.some(function(e){e&&re(e,e)}),r.__k=null),c=r.__k&&x(r,0)),c=ee(t,M,n,r,i,a,o,s,c,l,d),T.__P&&(n.__e=null,c=p),n.__u&=-161,m&&m.some(_),v.__h.length&&s.push(v),1&v.__g&&(v.__g&=-4)}catch(t){if(s.length=h,n.__v=null,l||o){if(t&&t.then){if(n.__u|=128|l,o){for(~(F=o.indexOf(c||void 0))||(F=o.length);(I=o[F-1])&&I.nodeType==8;)F--;for(;F<o.length;F++)if(I=o[F]){if(o[F]=null,N){if(I==P)break}else{if(I.nodeType!=8)break;I.data.startsWith(`$s`)&&(P=j(N=I))}}}if(!N){for(;c&&c.nodeType==8&&c.nextSibling;)c=c.nextSibling;N=c}(p=j(N=n.__c.__z||(n.__c.__z=N)))?(n.__e=N,c=p):n.__e=c,c&&=c.nextSibling}else o&&o.some(_)}else n.__e=r.__e;n.__k||=r.__k||[],n.__k.some(function(e){e&&(e.__=n)}),t&&t.then||te(n),(p=r.__c)&&p.__v!=n&&((n.__c=p).__v=n),e.__e(t,n,r)}}else c=n.__e=ne(r.__e,n,r,i,a,o,s,l,d,t);return(p=e.diffed)&&p(n),c}function j(e,t){if(e&&e.nodeType==8&&e.data.startsWith(`$s`))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith(`$s`))n++;else if(e.data.startsWith(`/$s`)&&!--n)return e}t&&t.push(e)}}function te(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(te))}function M(t,n,r){for(var i=0;i<r.length;)N(r[i++],r[i++],r[i++]);e.__c&&e.__c(n,t),t.some(function(n){try{t=n.__h,n.__h=[],t.some(function(e){e.call(n)})}catch(t){e.__e(t,n.__v)}})}function ne(t,n,r,i,a,o,s,c,l,u){var f,m,g,v,y,b,S,C,w=r.props||d,T=n.props,E=n.type;if(E==`svg`?a=`http://www.w3.org/2000/svg`:E==`math`?a=`http://www.w3.org/1998/Math/MathML`:a||=`http://www.w3.org/1999/xhtml`,o){for(f=0;f<o.length;f++)if((y=o[f])&&(E?y.localName==E:y.nodeType==3)){t=y,o[f]=null;break}}if(!t){if(C=u.ownerDocument||document,!E)return C.createTextNode(T);t=C.createElementNS(a,E,T.is?T:u),c&&=(e.__m&&e.__m(n,o),!1),o=null}if(E){if(u=E==`template`&&t.content||t,o=E==`textarea`&&T.defaultValue!=null?null:o&&h.call(u.childNodes),!c&&o)for(w={},f=0;f<t.attributes.length;f++)w[(y=t.attributes[f]).name]=y.value;for(f in w)y=w[f],f==`dangerouslySetInnerHTML`?g=y:f==`children`||f in T||f==`value`&&`defaultValue`in T||f==`checked`&&`defaultChecked`in T||O(t,f,null,y,a);for(f in T)y=T[f],f==`children`?v=y:f==`dangerouslySetInnerHTML`?m=y:f==`value`?b=y:f==`checked`?S=y:c&&typeof y!=`function`||w[f]===y||O(t,f,y,w[f],a);m?(c||g&&(m.__html==g.__html||m.__html==t.innerHTML)||(t.innerHTML=m.__html),n.__k=[]):(g&&(t.textContent=``),(E==`foreignObject`||a==`http://www.w3.org/1998/Math/MathML`&&p.test(E))&&(a=`http://www.w3.org/1999/xhtml`),ee(u,v,n,r,i,a,o,s,o?o[0]:r.__k&&x(r,0),c,l),o&&o.some(_)),c&&E!=`textarea`||(f=`value`,E==`progress`&&b==null?t.removeAttribute(f):b==null||b===t[f]&&(E!=`progress`||b)||O(t,f,b,w[f],a),f=`checked`,S!=null&&S!=t[f]&&O(t,f,S,w[f],a))}else w===T||c&&t.data==T||(t.data=T);return t}function N(t,n,r,i){try{typeof t==`function`?n?n.__x=t(n)||1:(i&&=i.__c||i.__e)&&(n=i.__x)&&(i.__x=null,typeof n==`function`?n():t(null)):t.current=n}catch(t){e.__e(t,r)}}function re(t,n,r){var i,a,o,s;if(e.unmount&&e.unmount(t),!(i=t.ref)||i.current&&i.current!=t.__e||N(i,null,n,t),i=t.__c){if(i.componentWillUnmount)try{i.componentWillUnmount()}catch(t){e.__e(t,n)}i.__P=i.__n=null}if(i=t.__k)for(s=0;s<i.length;s++)i[s]&&re(i[s],n,typeof t.type!=`function`||r&&!t.props.__P);r||((i=t.__c)&&(i=i.__z)&&(a=j(i,o=[]))&&(i==t.__e&&o.some(_),_(a),_(i)),_(t.__e)),t.__e=t.__c=t.__=null}function ie(e,t,n){return this.constructor(e,n)}function P(t,n){var r,i,a,o;e.__&&e.__(t,n),n.nodeType==9&&(n=n.documentElement),i=(r=t&&32&t.__u)?null:n.__k,n.__k=v(y,{children:[t]}),a=[],o=[],A(n,n.__k,i||d,d,n.namespaceURI,i?null:n.firstChild?h.call(n.childNodes):null,a,i?i.__e:n.firstChild,r,o),M(a,n.__k,o),n.__k.props.children=null}e={__e:function(e,t,n,r){for(var a,o,s;t=t.__;)if((a=t.__c)&&(t=a.__v)&&!(1&a.__g)){a.__g|=4;try{if((s=(o=a.constructor)&&o.getDerivedStateFromError)&&a.setState(o.getDerivedStateFromError(e)),a.componentDidCatch&&(a.componentDidCatch(e,r||{}),s=1),s&&8&a.__g)return void(a.__g|=2)}catch(t){e=t}}throw i=0,e}},t=0,b.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=g({},this.state)),typeof e==`function`&&(e=e(g({},n),this.props)),e&&(g(n,e),this.__v&&(t&&this.__k.push(t),S(this)))},b.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),S(this))},b.prototype.render=y,n=[],i=0,a=function(e,t){return e.__v.__b-t.__v.__b},o=Symbol(),s=/(PointerCapture)$|Capture$/i,c=0,l={};var F,I,L,ae=Object.is,R=0,oe=[],z=[],B=e,se=B.__r,ce=B.diffed,le=B.__c,ue=B.unmount;function V(e){var t=F++;B.__h&&B.__h(I,t,R||e),R=0;var n=I.__H||(I.__H={__:[],__h:[]});return n.__[t]||(n.__[t]={})}function H(e){return R=1,de(ut,e)}function de(e,t,n){var r,i=V(2);return i.t=e,i.__c||(i.__=[n?n(t):ut(void 0,t),function(e){var t=(i.__N||i.__)[0],n=i.t(t,e);ae(t,n)||(i.__N=[n,i.__[1]],i.__c.setState({}))}],i.__c=I,I.__f||(I.__f=!0,I.shouldComponentUpdate=(r=I.shouldComponentUpdate,function(e,t,n){var i=this.__H;if(!i)return!0;var a=!1,o=this.props!=e;if(i.__.some(function(e){e.__N&&(a=!0,ae(e.__[0],e.__N[0])||(o=!0))}),r){var s=r.call(this,e,t,n);return a?s||o:s}return!a||o}))),i.__}function et(e,t){var n=V(3);!B.__s&&G(n.__H,t)&&(n.__P=!0,n.__=e,n.u=t,I.__H.__h.push(n))}function tt(e,t){var n=V(4);!B.__s&&G(n.__H,t)&&(n.__P=!1,n.__=e,n.u=t,I.__h.push(n))}function nt(e){return R=5,rt(function(){return{current:e}},[])}function rt(e,t){var n=V(7);return G(n.__H,t)&&(n.__=e(),n.__H=t),n.__}function it(e){var t=V(10),n=H();return t.__=e,I.componentDidCatch||(I.componentDidCatch=function(e,r){t.__&&t.__(e,r),n[1](e)}),[n[0],function(){return n[1]()}]}function at(e){for(var t,n=[],r=function(){try{U(t)}catch(r){e?B.__e(r,{__:(t=t.__P)&&t.__v}):(t.__c=function(){throw r},n.push(t))}};t=z.shift();)r();z=n}function ot(){var e;do for(at(1);e=oe.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(U),t.__h.some(W),t.__h=[]}catch(n){t.__h=[],B.__e(n,e.__v)}}while(z.length)}B.__k=at,B.__r=function(e){se&&se(e);var t=e.__c,n=t.__H;n&&(I==t?t.__h=[]:(n.__h.some(U),n.__h.some(W)),n.__h=[],n.__.some(function(e){e.__N&&(e.__=e.__N),e.u=e.__N=void 0})),I=t,F=0},B.diffed=function(e){ce&&ce(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&lt(oe.push(t)),t.__H.__.some(function(e){e.u&&(e.__H=e.u)})),I=null},B.__c=function(e,t){t.some(function(e){try{e.__h.some(U),e.__h=e.__h.filter(function(e){return!e.__||W(e)})}catch(t){e.__h=[function(){throw t}]}}),le&&le(e,t)},B.unmount=function(e){ue&&ue(e);var t,n,r=e.__c;r&&r.__H&&(r.__H.__.some(function(r){try{if(r.__P&&r.__c){if(n===void 0){for(n=e.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n&&=n.__c}r.__P=n,lt(z.push(r))}else U(r)}catch(e){t=e}}),r.__H=void 0,t&&B.__e(t,r.__v))};var st=typeof requestAnimationFrame==`function`;function ct(e){var t=function(){clearTimeout(n),st&&cancelAnimationFrame(r),setTimeout(e)},n=setTimeout(t,35),r=st&&requestAnimationFrame(t)}function lt(e){e!=1&&L==B.requestAnimationFrame||((L=B.requestAnimationFrame)||ct)(ot)}function U(e){var t=e.__c;typeof t==`function`&&(e.__c=void 0,t())}function W(e){e.__c=e.__()}function G(e,t){return!e||e.length!=t.length||t.some(function(t,n){return!ae(t,e[n])})}function ut(e,t){return typeof t==`function`?t(e):t}var K=class e extends Error{name=`CofactorError`;code;file;line;column;hint;others;constructor(t,n){if(super(t?.message,n),typeof t?.code!=`string`)throw q(`an error needs a code and a message`);this.code=t.code,this.file=t.file??null,this.line=t.line??null,this.column=t.column??null,this.hint=t.hint??null,this.others=t.others?.map(t=>new e(t))??[]}get isLimit(){return this.code.endsWith(`-limit`)||this.code===`too-large`||this.code===`cancelled`}toJSON(){let{code:e,message:t,file:n,line:r,column:i,hint:a,others:o}=this;return{code:e,message:t,file:n,line:r,column:i,hint:a,...o.length&&{others:o.map(e=>e.toJSON())}}}};function q(e){return new K({code:`invalid-argument`,message:e})}const dt={},en=new Set;async function tn(e){let t=e===`starter`?new URL(`../wasm/starter_bg.wasm`,import.meta.url):new URL(`../wasm/cofactor_bg.wasm`,import.meta.url);try{let n=await fetch(t);if(!n.ok)throw Error(`the server answers with status ${n.status}`);let r=await(n.headers.get(`content-type`)===`application/wasm`?WebAssembly.compileStreaming(n):WebAssembly.compile(await n.arrayBuffer()));return en.add(e),r}catch(t){throw delete dt[e],new K({code:`internal`,message:`cannot load the WebAssembly module: ${t.message}`},{cause:t})}}function nn(e){return dt[e]??=tn(e)}function rn(e){return en.has(e)}function an(e){rn(`whole`)||nn(e).catch(()=>{})}const on=Symbol(`slot`);function sn(e){if(function(e){return Object.prototype.toString.call(e).slice(8,-1)}(e)===`Map`){let t=[...e];return t.every(e=>typeof e[0]==`string`)?t:void 0}if(typeof e!=`object`||!e||Symbol.iterator in e||on in e)return;let[t,n]=[Object.entries(e),Object.getPrototypeOf(e)];return t.length||!n||!Object.getPrototypeOf(n)?t:void 0}function cn(e){let t=e===void 0?[]:function(e){try{return e()}catch(e){throw e instanceof K?e:new K({code:`invalid-argument`,message:`reading an argument threw`},{cause:e})}}(()=>sn(e));if(!t)throw q(`the options must be an object`);return Object.fromEntries(t)}var ln=class{#e;#t=null;#n=!1;#r=null;#i=[];#a;constructor(e){if(typeof e!=`function`)throw q(`a JobClient needs a function that starts a worker`);this.#e=e}async run(e,t,n){let{signal:r,onProgress:i,...a}=cn(n),[o]=Object.keys(a);if(o!==void 0)throw q(`unknown option \`${o}\`; a job's own are among its values`);if(typeof e!=`string`||!Array.isArray(t))throw q("`run` needs a name and an array");if(r!==void 0&&!(r instanceof AbortSignal))throw q("`signal` needs an AbortSignal");if(i!==void 0&&typeof i!=`function`)throw q("`onProgress` needs a function");let s=()=>{};return new Promise((n,a)=>{let o={name:e,values:t,signal:r,onProgress:i,resolve:n,reject:a};if(s=()=>this.#o(o),r?.aborted)return s();r?.addEventListener(`abort`,s),this.#i.push(o),this.#l()}).finally(()=>r?.removeEventListener(`abort`,s))}dispose(){for(let e of this.#i)this.#o(e);this.#s({code:`cancelled`,message:`the job was cancelled`})}[Symbol.dispose](){this.dispose()}#o(e,t=`the job was cancelled`,n=e.signal?.reason){let r={code:`cancelled`,message:t};e.onProgress=void 0,e.reject(new K(r,{cause:n})),this.#i=this.#i.filter(t=>t!==e),e===this.#r&&(this.#a??=setTimeout(()=>this.#s(r),200))}#s(e){let t=this.#t,n=this.#r??(this.#n?void 0:this.#i.shift());[this.#t,this.#n]=[null,!1],t?.terminate(),n?.reject(new K(e)),this.#c()}#c(){clearTimeout(this.#a),this.#a=void 0,this.#r=null,this.#l()}#l(){if(!this.#t&&this.#i.length)return this.#u();let[e,t]=[this.#t,this.#n&&!this.#r?this.#i.shift():void 0];this.#r??=t??null,e&&`unref`in e&&e[this.#r||this.#i.length?`ref`:`unref`]();try{t&&e?.postMessage({name:t.name,values:t.values})}catch(e){t?.reject(new K({code:`invalid-argument`,message:`a job takes plain data alone`},{cause:e})),this.#c()}}#u(){let e=null,t=t=>e===this.#t?this.#f(t):void 0,n=t=>{let n=t?.message,r=`the worker failed${n?`: ${n}`:``}`;e===this.#t&&this.#s({code:`internal`,message:r})};try{this.#t=e=this.#e()}catch(e){return n(e)}`on`in e?(e.on(`message`,t),e.on(`error`,n),e.on(`exit`,n)):(e.addEventListener(`message`,e=>t(e.data)),e.addEventListener(`error`,n))}#d(e,t){try{e.onProgress?.(t)}catch(t){this.#o(e,"`onProgress` threw",t)}}#f(e){let t=this.#r;if(e.kind===`progress`)return t?this.#d(t,e.progress):void 0;if(e.kind===`error`&&e.error.code===`internal`)return this.#s(e.error);e.kind===`error`&&t?.reject(new K(e.error)),e.kind===`value`&&t?.resolve(e.value),this.#n=!0,this.#c()}};function un(){let e=import.meta.url;if(!e.startsWith(`http`)||new URL(e).origin===self.origin)return new Worker(new URL(`./worker.js`,import.meta.url),{type:`module`});let t=JSON.stringify(e.replace(/[^/]*$/,`worker.js`)),n=new Blob([`import(${t}).catch(reportError)`],{type:`text/javascript`});return new Worker(URL.createObjectURL(n))}const dn={understand:!0,covers:!0,map:!0,steps:!0,toggle:!0,variables:!0,diagram:!0};var er=class{job=null;jobsRun=new Set;idleTimer;client=new ln(()=>{let e=un();return e.addEventListener(`message`,e=>{e.data.kind===`part`&&(e.stopImmediatePropagation(),e.data.ticket===this.job?.ticket&&this.job.onPart?.(e.data.part))}),e})};const J=new er,Y=[J];let tr=0;const X=[];function nr(e){let t=Y.filter(({job:e})=>!e);if(t.length>0)return t.find(({jobsRun:t})=>t.has(e))??t[0];if(!(!Y.every(({job:e})=>(e?.reports??0)>=2)||Y.length>=4))return Y.push(new er),Y.at(-1)}function rr(){for(;X[0];){let e=nr(X[0].name);if(!e)return;clearTimeout(e.idleTimer),e.job={reports:0},X.shift()?.take(e)}}function ir(e){e.job=null,e!==J&&(e.idleTimer=setTimeout(()=>{Y.splice(Y.indexOf(e),1),e.client.dispose()},3e4)),rr()}async function ar(e,t,n,{signal:r,onProgress:i,onPart:a}){let o=await nn(e),s=await new Promise(e=>{X.push({name:t,take:e}),rr()}),c={reports:0,ticket:++tr,onPart:a};s.job=c,s.jobsRun.add(t);let l=e=>{i?.(e),++c.reports<2||(an(`whole`),rr())};try{let i=[e,o,t,n,c.ticket];return await s.client.run(`run`,i,{signal:r,onProgress:l})}finally{ir(s)}}async function or(e,t,n){if(e in dn&&!rn(`whole`))try{return await ar(`starter`,e,t,n)}catch(e){if(n.signal?.aborted)throw e}return ar(`whole`,e,t,n)}function sr(e,t,n={}){return new Promise((r,i)=>{let a={code:`cancelled`,message:`the job was cancelled`};n.signal?.addEventListener(`abort`,()=>i(new K(a))),or(e,t,n).then(r,i)})}var cr=Symbol.for(`pv`),lr=0;function Z(t,n,r,i,a,o){n||={};var s,c,l=n;if(`ref`in l&&typeof t!=`function`)for(c in l={},n)c==`ref`?s=n[c]:l[c]=n[c];var u={type:t,props:l,key:r,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:cr,__v:--lr,__i:-1,__u:0};return(a||o)&&(u.__source=a,u.__self=o),e.vnode&&e.vnode(u),u}function ur(e,t){let n=Object.assign(document.createElement(`a`),{download:e});n.href=URL.createObjectURL(new Blob([t],{type:`application/octet-stream`})),n.click(),setTimeout(()=>URL.revokeObjectURL(n.href),6e4)}function dr(e){let[t,n]=e,r=`utf-8`;t===255||n===0?r=`utf-16le`:(t===254||t===0)&&(r=`utf-16be`);let i=t=>new TextDecoder(t,{fatal:!0}).decode(e).replace(/\r\n?/g,`
`);try{return i(r)}catch{return i(`latin1`)}}async function ei(e,t=e.webkitRelativePath||e.name){return{path:t,bytes:new Uint8Array(await e.arrayBuffer())}}async function ti(e){if(e.isFile)return[await ei(await new Promise((t,n)=>e.file(t,n)),e.fullPath.slice(1))];let t=e.createReader(),n=[];for(;;){let e=await new Promise((e,n)=>t.readEntries(e,n));if(!e.length)return n;n.push(...(await Promise.all(e.map(ti))).flat())}}function ni(e){return e?{onDragOver:e=>{e.dataTransfer?.types.includes(`Files`)&&e.preventDefault()},onDropCapture:t=>{let n=[...t.dataTransfer?.items??[]].filter(({kind:e})=>e===`file`);if(!n.length)return;t.preventDefault(),t.stopPropagation();let r=n.map(async e=>{let t=e.webkitGetAsEntry(),n=e.getAsFile();return t?ti(t):n?[await ei(n)]:[]});Promise.all(r).then(t=>e(t.flat()))}}:{}}function ri({label:e,what:t,onFiles:n}){let r=e=>{let t=[...e.files??[]].map(e=>ei(e));e.value=``,t.length>0&&Promise.all(t).then(n)};return Z(`label`,{class:`button`,children:[e,Z(`input`,{type:`file`,multiple:t===`files`,ref:e=>void(e&&(e.webkitdirectory=t===`folder`)),onChange:({currentTarget:e})=>r(e)})]})}function ii(e,t,n=`${t}s`){return`${e.toLocaleString(`en`)} ${Number(e)===1?t:n}`}function Q(e){return Z(y,{children:[(e.charAt(0).toUpperCase()+e.slice(1)).split("`").map((e,t)=>t%2?Z(`code`,{children:e}):e),e.endsWith(`?`)?``:`.`]})}function $({error:e,isWarning:t,text:n,file:r,onGo:i,children:a}){let{line:o,column:s,message:c,hint:l}=e,u=o&&n?[...n.split(`
`,o)[o-1]??``]:[],d=(s??1)-1,f=r?`${r}, line ${o}`:`Line ${o}, column ${s}`,p=o?f:t?`Note`:`Error`;return Z(`div`,{class:t?`notice warning`:`notice error`,role:t?void 0:`alert`,children:[Z(`p`,{children:[Z(`strong`,{children:[o&&i?Z(`a`,{href:`#`,onClick:e=>{e.preventDefault(),i?.()},children:p}):p,`:`]}),` `,Q(c),` `,l&&Q(l),` `,a]}),u.length>0&&Z(`pre`,{children:[u.slice(Math.max(0,d-50),d).join(``),Z(`mark`,{children:u[d]??` `}),u.slice(d+1,d+50).join(``)]})]})}function ai({notices:e}){let[t,n]=H(3);return Z(y,{children:[e.slice(0,t),e.length>t&&Z(`p`,{children:Z(`button`,{onClick:()=>n(10*t),children:[`Show `,(e.length-t).toLocaleString(`en`),` more`]})})]})}function oi({warnings:e,onChoose:t}){return Z(ai,{notices:e.map(({message:e,alternative:n})=>Z(`p`,{class:`notice warning`,children:[Z(`strong`,{children:`Note:`}),` `,Q(e),` `,n&&t&&Z(`button`,{onClick:()=>t(n),children:`Take the other reading`})]}))})}function si({job:e,text:t,onGo:n}){let{progress:r,error:i}=e;if(r){let t=r.size?` (size ${r.size.toLocaleString(`en`)})`:``;return Z(`p`,{class:`row`,children:[Z(`progress`,{"aria-label":`Working`}),Z(`button`,{onClick:e.cancel,children:`Cancel`}),Z(`span`,{class:`quiet`,children:[`Working`,r.task?`: ${r.task}${t}`:`…`]})]})}return i?!i.isLimit&&i.code!==`internal`?Z($,{error:i,text:t,onGo:n}):Z(`p`,{class:`notice`,role:`status`,children:[Q(i.message),` `,i.hint&&Q(i.hint),` `,i.code!==`too-large`&&Z(`button`,{onClick:e.retry,children:`Run again`})]}):null}const ci={function:()=>import(`./view-3piAHjSg.js`),diagram:()=>import(`./view-BKkzAnvR.js`),circuit:()=>import(`./view-B3SqtX2c.js`),model:()=>import(`./view--IwOkFLv.js`)},li={},ui=new CSSStyleSheet;ui.replaceSync(`
:host {
display: block;
container-type: inline-size;
font: var(--cofactor-font-size, 16px) / 1.4 var(--cofactor-font, system-ui, sans-serif);}
:host(:not([fill])) {
margin-block: 1em;}
:host([hidden]) {
display: none;}
.root {
--ink: var(--cofactor-ink, light-dark(#1b2230, #e4e8ef));
--quiet: var(--cofactor-quiet, light-dark(#596375, #9ba6b8));
--card: var(--cofactor-background, light-dark(#fff, #1c222c));
--rule: var(--cofactor-rule, light-dark(#d3d8e0, #38424f));
--accent: var(--cofactor-accent, light-dark(#2563a8, #82b4f0));
--good: var(--cofactor-good, light-dark(#17693c, #7bd6a0));
--warn: var(--cofactor-warning, light-dark(#8a5a00, #e8bb5e));
--bad: var(--cofactor-bad, light-dark(#b3261e, #f2928c));
--mono: var(
--cofactor-code-font,
ui-monospace,
"Cascadia Mono",
"DejaVu Sans Mono",
Menlo,
Consolas,
monospace
);
--radius: var(--cofactor-radius, 6px);
--tint: color-mix(in srgb, var(--accent) 13%, var(--card));
--shade: color-mix(in srgb, var(--ink) 4%, var(--card));

--target: max(28px, 1.8em);
color: var(--ink);
text-align: left;
white-space: normal;
letter-spacing: normal;
text-transform: none;}
@media (pointer: coarse), (width < 36em) {
.root {
--target: 44px;}}
* {
box-sizing: border-box;}
h2,
h3,
p,
pre,
ul,
ol,
dl,
dd {
margin: 0;}
h2 {
font-size: 1em;}
h3 {
margin: 0.8em 0 0.3em;
font-size: 0.92em;}
h3:first-child {
margin-top: 0;}
pre,
code,
textarea,
input,
output,
table,
.term,
.bit,
.files,
.choices > div > div > button {
font-family: var(--mono);}
pre,
code {
font-size: 0.95em;
white-space: pre-wrap;
overflow-wrap: anywhere;}
a,
.link {
color: var(--accent);}
:focus-visible,
.button:focus-within {
outline: 2px solid var(--accent);
outline-offset: -1px;}
.quiet {
color: var(--quiet);}
.good {
color: var(--good);}
.open {
color: var(--warn);}
.bad {
color: var(--bad);}
.one {
color: var(--accent);
font-weight: bold;}
.verdict {
font-size: 1.3em;
font-weight: 600;}
.one-line {
flex: none;
overflow: hidden;
white-space: nowrap;
text-overflow: ellipsis;}
.one-line code {
white-space: inherit;}
mark {
background: none;
color: var(--bad);
outline: 2px solid;
font-weight: bold;}

input,
button,
.button,
select,
.command textarea,
.formula-field,
section,
.notice,
.editor,
.menu > div {
border: 1px solid var(--rule);
border-radius: var(--radius);
background: var(--card);
color: inherit;}
button,
.button,
select,
input,
.command textarea {
min-width: var(--target);
max-width: 100%;
min-height: var(--target);
padding: 0.15em 0.6em;
font-size: 0.92em;
line-height: 1.4;}
button,
.button,
select {
font-family: inherit;
cursor: pointer;}
select {
text-overflow: ellipsis;}
button:enabled:hover,
.button:hover {
border-color: var(--accent);}
button:disabled {
opacity: 0.45;
cursor: default;}
button[aria-pressed="true"],
.primary {
border-color: var(--accent);
background: var(--tint);}
.button {
position: relative;
display: inline-flex;
align-items: center;}
.button input {
position: absolute;
inset: -1px;
width: 100%;
opacity: 0;
cursor: pointer;}
.link {
min-height: 0;
padding: 0;
border: 0;
background: none;
font-size: inherit;
text-decoration: underline;}
input[type="number"] {
width: 5em;}
.labelled,
.check {
display: flex;
gap: 0.4em;
align-items: center;
min-width: 0;
max-width: 100%;
min-height: var(--target);}
.labelled span,
.check {
font-size: 0.92em;}
.labelled select {
max-width: 14em;}
.labelled input {
width: 9em;}
.check {
cursor: pointer;}
.check input {
width: 1.15em;
min-width: 0;
height: 1.15em;
min-height: 0;
margin: 0;
accent-color: var(--accent);}
.switch {
display: flex;}
.switch button:not(:first-child) {
margin-left: -1px;
border-top-left-radius: 0;
border-bottom-left-radius: 0;}
.switch button:not(:last-child) {
border-top-right-radius: 0;
border-bottom-right-radius: 0;}
.switch button:is([aria-pressed="true"], :hover) {
position: relative;}
.tabs {
display: flex;
flex-wrap: wrap;
margin-top: -0.25em;
border-bottom: 1px solid var(--rule);}
.tabs button {
padding: 0.25em 0.8em;
border-width: 0 0 3px;
border-color: transparent;
border-radius: 0;
background: none;
color: var(--quiet);
font-size: 1em;
font-weight: 600;}
.tabs button[aria-pressed="true"] {
border-color: var(--accent);
color: var(--ink);}
.menu {
position: relative;}
.menu > button::after {
content: " ▾" / "";}
.menu > div {
position: absolute;
z-index: 5;
top: 100%;
display: flex;
flex-direction: column;
width: max-content;
padding: 0.2em;
box-shadow: 0 4px 14px #0004;}
.menu:last-child > div {
right: 0;}
.menu > div button {
border-color: transparent;
text-align: left;}
.notice {
padding: 0.35em 0.7em;
border-left-width: 4px;
font-size: 0.95em;
overflow-wrap: anywhere;}
.warning {
border-left-color: var(--warn);}
.error {
border-left-color: var(--bad);}
.formula-field {
--limit: 8.2em;
flex: none;
overflow: hidden;}
.formula-field:focus-within {
outline: 2px solid var(--accent);
outline-offset: -1px;}
.formula-field textarea {
display: block;
width: 100%;
min-height: var(--target);
padding: 0.45em 0.6em;
overflow: hidden;
border: 0;
outline: 0;
background: none;
color: inherit;
font-size: 1.12em;
line-height: 1.35;
field-sizing: content;
resize: none;}
.formula-field textarea.long {
height: 7em !important;
overflow: auto;
white-space: pre;
field-sizing: fixed;}
@container (width < 30em) {
.tabs button {
flex: auto;
padding-inline: 0.1em;
font-size: 0.85em;
font-weight: normal;}}

table {
border-spacing: 0;
font-size: 0.92em;
text-align: center;
white-space: nowrap;}
th,
td {
padding: 0.05em 0.45em;}
th.quiet {
font-weight: normal;}
.left {
text-align: left;}
thead th {
position: sticky;
top: 0;
z-index: 1;
border-bottom: 1px solid var(--rule);
background: var(--card);}
:not(.output) + .output {
border-left: 1px solid var(--rule);}
tr.lit > *,
li.lit {
background: var(--tint);}
.truth {
width: 100%;
height: 100%;}

.truth thead th {
white-space: normal;}
.truth :not(.output) + .output:last-child {
position: sticky;
right: 0;}
.truth tr:not(.lit) :not(.output) + .output:last-child {
background: var(--card);}
.truth thead .output {
z-index: 2;}
.truth tbody tr:nth-child(4n):not(:last-child) > * {
border-bottom: 1px dotted var(--rule);}
.truth td.output:has(button) {
padding: 0;}
.truth button {
width: 100%;
padding: 0 0.3em;
border-color: transparent;
background: none;
font: inherit;}
.merges .first td {
border-top: 1px solid var(--rule);}
.merges td {
padding-inline: 0.25em;
text-align: right;}
.chart tr > * {
border-bottom: 1px solid var(--rule);}
.chart th.left {
min-width: 9em;
white-space: normal;}
.chart + ul {
margin-top: 0.4em;
padding-left: 1.2em;}
.trace td,
.trace th {
padding: 0.15em 0.55em;
border-bottom: 1px solid var(--rule);}
:is(.trace, .waves) th:first-child {
position: sticky;
left: 0;
z-index: 1;
border-right: 1px solid var(--rule);
background: var(--card);}
:is(.trace, .waves) thead th:first-child {
z-index: 2;}

:is(.trace, .waves) tbody th {
max-width: 40cqw;
overflow: hidden;
text-overflow: ellipsis;}
.changed {
background: var(--tint);
font-weight: bold;}
.trace .loop {
border-left: 3px double var(--accent);}
.trace .fails {
background: color-mix(in srgb, var(--bad) 15%, var(--card));}
.trace .fails button {
border-color: var(--bad);
color: var(--bad);}
.waves td,
.waves th:last-child {
padding: 0;}
.waves .row {
flex-wrap: nowrap;}
.cycle {
display: inline-block;
width: var(--cycle);
text-align: center;}
.wave {
display: block;
background: repeating-linear-gradient(to right, var(--rule) 0 1px, transparent 1px var(--cycle));}
.wave path {
fill: none;
stroke: var(--accent);
stroke-width: 2;}
.wave text {
fill: currentColor;
font-size: 12px;
text-anchor: middle;}

.root {
--limit: min(34em, 80vh);}
.root,
.view,
.side,
.lead,
.panel,
section,
.stacked > div > .content {
display: flex;
flex-direction: column;
gap: 0.5em;
min-width: 0;}
section {
padding: 0.55em 0.75em;}
.row {
display: flex;
flex: none;
flex-wrap: wrap;
gap: 0.3em 0.5em;
align-items: center;
max-width: 100%;}
.row.top {
gap: 0.5em 1em;
align-items: start;}
.spread {
justify-content: space-between;}
.grow {
flex: auto;
min-width: 0;}
.column.absent,
.banner:not(:has(.notice, progress)),
.remarks:has(> div > :empty) {
display: none;}
.scroll {
position: relative;
display: flex;
flex-direction: column;
min-width: 0;
min-height: 0;}
.scroll > div {
flex: auto;
min-height: 0;
max-height: var(--limit);
overflow: auto;
scrollbar-width: thin;}
.content {
min-width: min-content;}
.short,
.remarks {
--limit: 9em;
flex: none;}
.side > .remarks {
--limit: 13em;}
[data-more] {
--edge: color-mix(in srgb, var(--ink) 55%, transparent);
--top: 0 0 #0000;
--bottom: 0 0 #0000;
--left: 0 0 #0000;
--right: 0 0 #0000;}
[data-more]::after {
content: "";
position: absolute;
z-index: 3;
inset: 0;
box-shadow: var(--top), var(--bottom), var(--left), var(--right);
pointer-events: none;}
[data-more~="top"] {
--top: inset 0 12px 9px -12px var(--edge);}
[data-more~="bottom"] {
--bottom: inset 0 -13px 10px -11px var(--edge);}
[data-more~="left"] {
--left: inset 12px 0 9px -12px var(--edge);}
[data-more~="right"] {
--right: inset -13px 0 10px -11px var(--edge);}
.picture {
position: relative;
flex: auto;
height: min(var(--natural), 34em, 70vh);
min-height: 8em;}
.picture .scroll {
--limit: none;
position: absolute;
inset: 0;}
.picture .content {
display: flex;
min-height: 100%;}
.sheet {
flex: none;
margin: auto;
cursor: grab;
user-select: none;}
.sheet > svg {
display: block;
width: 100%;
height: 100%;}
:host([fill]) .root {
height: 100%;
overflow: auto;}
@container (width >= 54em) {
.view {
flex-flow: row wrap;}
.banner {
width: 100%;}
.side {
flex: 5 1 0;}
.view > .tabbed {
flex: 6 1 0;}
.diagram > .side {
flex: 0 0 clamp(21em, 30%, 30em);}
.diagram > .side:only-child {
flex: auto;}
.diagram > .side:not(:has(section, textarea)) {
flex-basis: 100%;}
.panel {
flex: auto;}
:host([fill]) .view {
--limit: none;
flex: 1 1 0;
min-height: 32em;}
:host([fill]) .view > :not(.banner) {
height: 100%;}
:host([fill]) :is(.panel, .side section) {
min-height: 0;}
:host([fill]) :is(.side section, .editor, .picture, .console) {
flex: 1 1 0;}}

.view.function {

overflow-anchor: none;
flex-flow: row wrap;}
.column,
.column > div,
.column > div > .content {
display: contents;}
.column::after {
display: none;}
.lead,
.column .tabbed,
.function > .banner {
width: 100%;}
.column .tabbed {
order: 1;}
#table {

--limit: calc(17.5 * var(--target));
flex: 1 1 auto;
max-width: 100%;}
#map {
--limit: none;
flex: 99 1 17em;}
.narrow {
max-width: 11em;}

#table .one-line {
width: 0;
min-width: 100%;
font-size: 0.85em;}
:is(#table, #map) .scroll > div {
scrollbar-gutter: stable;}
.steps {
display: flex;
flex-wrap: wrap;
gap: 0.8em 1.5em;}
.steps > div {
flex: 1 1 min-content;
min-width: min(21em, 100%);}
#compare table {
align-self: start;}
.reading {
--limit: 3em;
flex: none;
font-size: 0.95em;}
.answers {
display: grid;
grid-template-columns: repeat(auto-fit, minmax(min(21em, 100%), 1fr));
gap: 0.5em;}
.answer {
gap: 0.35em;}
.answer > .scroll {
--limit: 20em;
margin-bottom: auto;}
.answer.followed {
box-shadow: inset 3px 0 var(--accent);}
.answer .switch button {
padding-inline: 0.45em;
font-size: 0.82em;}
.formula {
padding: 2px 0;
font-size: 1.2em;
line-height: max(1.4em, 0.7 * var(--target));}
.formula.long {
font-size: 0.95em;}
.term {
min-width: 0;
min-height: 0;
margin: 0;
padding: 0;
border-width: 0 0 2px;
border-style: dotted;
border-radius: 0;
background: none;
font-size: inherit;
line-height: inherit;
text-align: left;
user-select: text;}
.term:hover,
.term:focus {
color: var(--accent);}
.cost,
.ties {
font-size: 0.92em;}
.cost {
flex: 1 1 auto;}
.ties {
margin-right: auto;
gap: 0.3em;}

.map > svg {
display: block;
width: min(100%, var(--width) * 0.085em);
margin: auto;
height: auto;}
.map .cell {
pointer-events: all;}
.map.editable .cell {
cursor: pointer;
user-select: none;}
.map.editable .cell:hover rect {
stroke: var(--accent);
stroke-opacity: 1;
stroke-width: 2;}
.map .legend {
pointer-events: bounding-box;}
.map .lit {
stroke-width: 4;
font-weight: bold;}
.map .dim {
opacity: 0.2;}
#map > p {
font-size: 0.92em;}
.order {
padding: 0;}
.order li {
flex-wrap: nowrap;
padding: 0.12em 0.2em;
cursor: grab;}
.bit {
overflow-wrap: anywhere;}
.stepper {
flex-wrap: nowrap;
align-items: start;
min-height: 2.9em;}
.stepper button {
flex: none;}
.tree {
display: block;
width: 100%;
margin: auto;
fill: var(--card);
stroke: currentColor;
stroke-width: 1.3;}
.tree path {
fill: none;}
.tree text {
fill: currentColor;
stroke: none;
font-size: 15px;
text-anchor: middle;}
.tree .root text {
font-weight: 600;}
@container (width >= 54em) {
.column {
display: flex;
flex: 1 1 0;}
.column::after {
display: block;}
.column > div {
display: block;
max-height: none;}
.column > div > .content {
display: flex;
flex-direction: column;
gap: 0.5em;
min-width: 0;
min-height: 100%;}
.column .tabbed {
flex: auto;}
#table {
flex: 0 1 auto;
min-width: 9.5em;
max-width: 27%;}
#map {
flex: 0 0 clamp(19em, 26%, 32em);}
#map.wide {
flex-basis: clamp(21em, 34%, 42em);}
.absent ~ #map {
flex-grow: 1;}
#map.empty {
flex-basis: 10em;}
.absent ~ #table {
max-width: 60%;}
:host([fill]) .column .picture {
min-height: 17em;}
:host([fill]) :is(#table, #map) .scroll {
--limit: none;
flex: auto;}}

.editor {
display: flex;
min-height: 0;
overflow: hidden;}
.editor:focus-within {
outline: 2px solid var(--accent);
outline-offset: -1px;}
.editor .cm-editor {
flex: auto;
min-width: 0;
max-height: var(--limit);
outline: 0;
font-size: 0.9em;}
.editor .cm-scroller {
flex: auto;
min-height: 6em;
font-family: var(--mono);
scrollbar-width: thin;}
.editor .cm-content {
caret-color: var(--ink);}
.editor .cm-gutters {
border-color: var(--rule);
background: var(--shade);
color: var(--quiet);}
.editor .cm-tooltip {
background: var(--card);}
.tok-keyword {
color: var(--accent);
font-weight: 600;}
.tok-typeName {
color: var(--warn);}
.tok-number {
color: var(--good);}
.tok-comment {
color: var(--quiet);
font-style: italic;}
.file-name {
width: 3em;
overflow: hidden;
white-space: nowrap;
text-overflow: ellipsis;}
.trees {
display: flex;
flex-wrap: wrap;
gap: 0.3em 1.5em;}
.trees > div {
flex: 1 1 12em;}
.trees h2 {
font-size: 0.85em;}
.files {
display: flex;
flex-wrap: wrap;
gap: 0.2em 0.6em;
padding: 0;
list-style: none;
font-size: 0.92em;}
.files .files {
margin-left: 0.4em;
padding-left: 0.7em;
border-left: 1px solid var(--rule);
font-size: 1em;}
.files li:not(.folder) {
display: flex;
gap: 0.35em;
align-items: center;}
.files button {
overflow-wrap: anywhere;}
.files button + * {
font-size: 0.85em;}
.files strong {
white-space: nowrap;}
.folder {
width: 100%;}
.counts {
display: flex;
flex-wrap: wrap;
gap: 0.3em 1.1em;}
.counts dt {
color: var(--quiet);
font-size: 0.85em;}
.counts dd {
font-size: 1.2em;
font-weight: 600;}
.hierarchy,
.hierarchy ul {
padding: 0;
list-style: none;
line-height: 2;}
.hierarchy ul {
margin-left: 0.6em;
padding-left: 0.8em;
border-left: 1px solid var(--rule);}
.row > .scroll {
max-width: 100%;}
.formats {
display: grid;
grid-template-columns: max-content 1fr;
gap: 0.4em 0.8em;
align-items: center;}
.specs {
padding: 0;
list-style: none;}
.specs li {
display: grid;
grid-template-columns: 6em 4.2em minmax(0, 1fr) auto;
gap: 0.4em;
align-items: baseline;
align-content: center;
min-height: calc(var(--target) + 0.5em);
padding: 0.25em 0;
border-bottom: 1px solid var(--rule);}
.specs li > .quiet {
font-size: 0.85em;}
.half {
--limit: min(18em, 32vh);
flex: none;}
.hint {
flex: 1 1 16em;
font-size: 0.88em;}
.inputs {
column-gap: 1em;}
.choices {
--limit: min(16em, 22vh);
flex: none;}
.choices > div > .content {
gap: 0.2em;}
.choices > div > div > button {
font-size: 0.88em;
text-align: left;
overflow-wrap: anywhere;}
.console {
height: 22em;
border-radius: var(--radius);
background: var(--shade);}
.console pre {
padding: 0.5em;
font-size: 0.88em;}
.command {
flex-wrap: nowrap;}
.command code {
white-space: nowrap;}
.command textarea {
resize: none;}
@container (width < 30em) {
.specs li {
grid-template-columns: auto 1fr auto;}
.specs li > div {
grid-area: 2 / 1 / 3 / 4;}}
`);async function di(e){an(e===`function`||e===`diagram`?`starter`:`whole`),J.jobsRun.size===0&&J.client.run(`wake`,[]).catch(()=>{}),li[e]=await ci[e]()}async function ea(e){let t=await fetch(e);if(!t.ok)throw Error(`the server answers with status ${t.status}`);return dr(new Uint8Array(await t.arrayBuffer()))}function ta(e){let t=e.target.matches(`input, textarea, [contenteditable]`),n=e instanceof KeyboardEvent&&[`Escape`,`Tab`].includes(e.key);(e.type===`input`||t&&!n)&&e.stopPropagation()}function na({view:e,host:t}){let[n,r]=it(e=>reportError(e));et(r,[t.state]);let i=e.default,a=t.panels?.find(t=>!e.PANELS.includes(t));return Z(`div`,{class:`root`,onInput:ta,onKeyDown:ta,children:[t.problem&&Z($,{error:{code:`file`,message:t.problem}}),t.goBack&&Z(`p`,{children:Z(`button`,{onClick:t.goBack,children:`Back to what was here`})}),a&&Z($,{error:{code:`invalid-argument`,message:`there is no panel \`${a}\``,hint:`choose from ${e.PANELS.join(`, `)}`}}),n?Z(`p`,{class:`notice error`,role:`alert`,children:[`This view has failed. Your text is kept. `,Z(`button`,{onClick:r,children:`Try again`})]}):Z(i,{...t})]})}function ra(e,t,n,r){e.adoptedStyleSheets.includes(ui)||(e.adoptedStyleSheets=[ui]),P(Z(na,{view:li[t],host:n},r),e)}function ia(e){P(null,e)}export{de as _,ii as a,y as b,dr as c,Z as d,sr as f,ea as fetchText,tt as g,nt as h,ia as hide,$ as i,ur as l,rt as m,si as n,Q as o,an as p,di as prepare,oi as r,ri as s,ra as show,ai as t,ni as u,H as v,et as y};