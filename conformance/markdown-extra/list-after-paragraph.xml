<body><p>Stores: * rope * tea</p><p>It was built in 1986. That year was wet.</p></body>
