<body><p><b>b <i>i <u>u <s>s <sub>sub <sup>sup</sup></sub></s></u></i></b> <code>c **raw** ` http://x</code><br/><i>over<br/>two lines</i> and <sub>a <sub>b</sub></sub>.</p></body>
