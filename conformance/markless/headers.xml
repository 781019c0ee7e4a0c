<body><h1>One <i>first</i></h1><p>Text right below.</p><h8>Eight</h8><p>#hashtag</p></body>
