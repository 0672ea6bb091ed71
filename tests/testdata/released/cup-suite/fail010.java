print { ;
